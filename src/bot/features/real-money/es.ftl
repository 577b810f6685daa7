command-real = Cambiar a dinero real
real-money-off =
    Este bot ya no acepta apuestas con dinero real. Tu cartera sigue igual: los resultados siguen llegando, y puedes usar /claim, /withdraw y exportar tu clave en /wallet.

    Para seguir pronosticando, con puntos, envía /play.
