dialog-cancelled = Cancelado. Ya no espero que escribas nada.

help =
    <b>Cómo funciona Sideline</b>
    1. Envía USDT y un poco de POL por Polygon a tu /wallet.
    2. Busca un partido en /sports o /live, o escribe el nombre de un equipo.
    3. Pulsa un resultado, pulsa o escribe un importe, lee la ficha y confirma.
    4. Te aviso del resultado. Pulsa Cobrar para recibir un premio o un reembolso.

    O dilo sin más: <code>10 al Betis</code>. /bet tiene más ejemplos, y /teams los equipos que sigues.

    /slip muestra tus selecciones, /bets tus apuestas y /claim cobra todo lo pendiente.
    /withdraw saca dinero, /convert cambia USDC o POL y /limits pone freno a tus apuestas.
    /deposit ingresa USDT, desde Polygon u otra red. /recover busca el dinero que enviaste por la red equivocada.
    /inspect dice qué es una dirección y /tx explica una transacción.
    /stats tiene tu balance. /settings, el formato de cuotas, la tolerancia y el idioma. /privacy dice qué se guarda.
    /play cambia a puntos, que no necesitan depósito, y /real vuelve al dinero real.

    El bot custodia la clave de toda cartera que te cree. Nunca pide una clave, una frase semilla ni un código de acceso de Telegram.
    .play =
        <b>Cómo funciona Sideline</b>
        1. Busca un partido en /sports o escribe el nombre de un equipo.
        2. Pulsa un resultado, pulsa o escribe un importe en puntos y confirma.
        3. Te aviso del resultado y pago al momento un premio o una devolución.

        O dilo sin más: <code>50 al Betis</code>. /bet tiene más ejemplos, y /teams los equipos que sigues.

        /points muestra tu saldo, /slip tus selecciones, /bets tus apuestas y /stats tu balance.
        /limits te da un descanso. /settings tiene el formato de cuotas y el idioma. /privacy dice qué se guarda.

        Para una liga con amigos, añádeme a un grupo y envía allí /season.
privacy =
    <b>Qué guarda Sideline</b>
    Tu id de Telegram, tu idioma y tus ajustes, tu última visita, la dirección de tu cartera y su clave cifrada, la dirección de tu propia cartera si la conectas, tu boleto, equipos seguidos, apuestas, puntos y transacciones, las cotizaciones y direcciones de devolución de tus ingresos, el Swig que hayas vinculado, tus límites, direcciones guardadas, registro de seguridad, huellas de los tokens de tus agentes y secreto de autenticación cifrado, y tu nombre en los grupos donde compartes.

    Azuro y los proveedores de datos de la cadena ven tu dirección y tus apuestas, y Pinwin ve selecciones e importes. Si ingresas desde otra red, NEAR Intents ve tu dirección y la de devolución, y un proveedor de Solana ve tu Swig. Las apuestas son públicas en la cadena, con tu dirección y sin tu nombre.

    Con la cartera vacía y sin apuestas abiertas puedes borrar tu cuenta. Tu cartera se retira entonces y nunca se elimina: su dirección y su clave cifrada se guardan sin tu id, para que el operador{ $support } aún pueda darte la clave. Tu id sigue en un descanso o una autoexclusión hasta que acabe, y dos días en el gas patrocinado y los secretos borrados.
    .play =
        <b>Qué guarda Sideline del dinero de juego</b>
        Tu id de Telegram, tu idioma y tus ajustes, tu última visita, tus puntos, boleto, apuestas, equipos seguidos y huellas de los tokens de tus agentes, y tu nombre en los grupos donde compartes. A { $feed } se le pregunta por los partidos y no se le dice nada de ti.

        Puedes borrar tu cuenta. Tu id sigue en un descanso o una autoexclusión hasta que termine.
command-cancel = Dejar de escribir una respuesta
command-help = Cómo funciona
command-privacy = Qué se guarda

button-unshare-all = Dejar de compartir en todos los grupos
sharing-off-everywhere = Ya no compartes tus apuestas en ningún grupo.

button-erase = Borrar mi cuenta
