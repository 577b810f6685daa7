command-real = Cambiar a dinero real
