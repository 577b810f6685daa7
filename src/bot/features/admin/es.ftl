admin-sponsor-low = ⚠️ Al patrocinador de gas solo le quedan { $balance } POL. Envía POL por Polygon a { $address }.
admin-azuro-closed = ⚠️ <b>Azuro no acepta apuestas:</b> su feed no responde o no tiene partidos. Se avisa a los jugadores antes de que ingresen. Los resultados llegan de la cadena, y los cobros y las retiradas siguen. Ejecuta <code>sideline doctor</code> para ver los detalles.
admin-azuro-open = ✅ Azuro vuelve a tener partidos.
admin-deposit-gap = ⚠️ Ningún proveedor de Polygon tiene los registros de los bloques { $from } a { $to }. Los ingresos hechos en ellos están en las carteras de los jugadores, pero no se avisaron. Los nuevos se avisan como siempre. Añade a <code>POLYGON_RPC_URL</code> un proveedor con más historial y leeré también esos bloques.
admin-contract-changed =
    🛑 <b>Apuestas nuevas en pausa: el código de { $name } ha cambiado.</b>
    Antes: { $was }
    Ahora: { $now }
    Los cobros y las retiradas siguen. Cuando confíes en el cambio, ejecuta <code>sideline resume</code>.
admin-status =
    <b>Estado</b>
    Jugadores: { $players }
    Apuestas abiertas: { $openBets }
    Órdenes en curso: { $ordersInFlight }
    Transacciones en curso: { $transactionsInFlight }
    Avisos pendientes: { $unsentNotices }
admin-results-at = Resultados conocidos hasta { $time }
admin-no-results = Ni el índice de apuestas ni Polygon han respondido aún.
admin-missing-blocks = Bloques sin leer en busca de ingresos: { $count }
admin-sponsor = Patrocinador de gas: { $balance } POL
admin-taking-bets = ✅ Aceptando apuestas
admin-azuro-status = ⚠️ Azuro no acepta apuestas
admin-paused =
    ⏸ En pausa { $reason ->
        [operator] por el operador
        [restored] tras una restauración
       *[other] porque cambió un contrato
    }, desde { $time }
admin-tampered =
    🛑 <b>Una fila de la base de datos se ha falsificado, editado o repetido.</b> No se ha firmado nada por ella.
    Fila: { $subject }
    Jugador: { $player }
    Puede que alguien tenga acceso de escritura a la base de datos. Cambia su contraseña. <code>sideline keys repair</code> vuelve a poner en uso la cuenta de un jugador.
admin-backlog = ⚠️ Hay una apuesta, un cobro o una transacción sin terminar desde { $time }. Revisa las comisiones de Polygon, los proveedores y los POL del patrocinador de gas.
admin-backlog-cleared = ✅ Ya no hay trabajo atrasado.
admin-oldest-work = Trabajo sin terminar más antiguo: desde { $time }
admin-carried-over = ℹ️ La base de datos era de la versión 0.1.0, y sus filas se han autenticado tal como estaban. Si no acabas de actualizar ni de restaurar una copia antigua, alguien está escribiendo en ella: detén el bot.
admin-open-play-bets = Apuestas de juego abiertas: { $openPlayBets }
admin-real-money-off = 🎲 El dinero real está desactivado
