command-real = Switch to real money
