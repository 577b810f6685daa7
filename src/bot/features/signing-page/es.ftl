button-open-signing = Abrir y firmar
signing-link = Abre la página de abajo, que se lo pedirá a tu cartera. Vale hasta las { $time }.
signing-page-off = El operador de este bot ha desactivado la página en la que firma tu propia cartera, así que esto no puede seguir. Cancélalo y mira en /wallet una cartera que yo custodie.
signing-called-off = No se le volverá a pedir a tu cartera.
signing-over = Eso ya se ha firmado o ha terminado, así que no se puede cancelar. La ficha muestra cómo va.
wallet-problem-declined = ⚠️ Lo has rechazado en tu cartera. Vuelve a intentarlo en la página o cancela en el chat.
wallet-problem-other-account = ⚠️ Tu cartera está en otra cuenta. Cambia a { $address } y vuelve a intentarlo.
wallet-problem-wrong-network = ⚠️ Tu cartera está en otra red. Deja que cambie a { $chain }, o añádele { $chain } (cadena { $chainId }), y vuelve a intentarlo.
wallet-problem-no-pol = ⚠️ Tu cartera no tiene { $coin } suficiente para la comisión de red. Añade { $coin } en { $chain } y vuelve a intentarlo.
wallet-problem-failed = ⚠️ Tu cartera no ha podido hacerlo. Desbloquéala, responde a las solicitudes que tenga abiertas y vuelve a intentarlo.
wallet-problem-closed = ⚠️ La página se cerró antes de que tu cartera terminara. Ábrela de nuevo para seguir.
wallet-problem-no-funds = ⚠️ Tu cartera ya no tiene USDT suficientes para esto. Añade USDT en Polygon y vuelve a intentarlo.
wallet-problem-allowance-gone = ⚠️ Tu autorización para el relayer de Azuro es demasiado baja, y esta ficha no mostraba una aprobación tan grande. Cancela en el chat y pide la apuesta otra vez.
wallet-problem-contract-changed = ⚠️ Un contrato que gestiona apuestas ha cambiado su código, así que no pido ninguna aprobación hasta que el operador lo revise. Cancela en el chat.
wallet-problem-would-revert = ⚠️ { $chain } rechazaría ahora esta transacción, así que no se le ha pedido a tu cartera. Puede que ya esté hecha: mira el chat en un momento.
wallet-problem-reverted = ⚠️ La transacción ha fallado en { $chain } y no ha cambiado nada. Puedes volver a intentarlo.
wallet-problem-wrong-signature = ⚠️ Esa firma es de otra cuenta o no corresponde a lo que pedí, así que no la he usado. Comprueba la cuenta en tu cartera y vuelve a intentarlo. Un Safe debe tener todas sus firmas y estar en Polygon.
wallet-problem-late = ⚠️ Tu firma llegó tarde, cuando esto ya había terminado, así que no la he enviado.
page-language = es
page-choose = Elige tu cartera:
page-no-wallet = Este navegador no tiene cartera. Abre la página en la app de tu cartera, o copia el enlace en el navegador de cualquier cartera.
page-copy = Copiar el enlace
page-copied = Copiado
page-look-at-wallet = Responde a la solicitud en tu cartera…
page-offline = No se puede contactar con el bot. Comprueba tu conexión y vuelve a intentarlo. El chat muestra cómo va todo.
page-polygon-down = Ahora no se puede leer { $chain }. Vuelve a intentarlo en un momento. El chat muestra cómo va todo.
page-unreadable = ⚠️ No he podido leer la respuesta de tu cartera, así que no la he usado. Abre otra vez el enlace del chat.
page-expired = <b>Este enlace ha caducado</b>, o no es mío. Vuelve al chat, que muestra cómo va todo.
page-no-token = <b>Falta parte del enlace.</b> Algunas apps lo recortan. Copia el enlace entero del botón del chat y pégalo en este navegador.
page-connect =
    <b>Conecta tu cartera a Sideline</b>
    Tu cartera firma un mensaje que demuestra que la dirección es tuya. No cuesta ni mueve nada.

    Sigue solo si pediste tú este enlace, con /connect.
# EIP-4361 allows only one line of ASCII here.
page-sign-in-statement = Conectar esta cartera a Sideline, para el usuario de Telegram { $userId }. Esto no mueve dinero.
page-signed-in = ✅ <b>Identificación hecha.</b> Vuelve al chat para aceptar esta cartera.
page-sent = Enviada. Esperando a { $chain }…
page-finished = Aquí no hace falta nada más. Puedes volver al chat.
page-step-sign-in = Identificarme
page-step-approve = Aprobar { $amount } USDT
page-step-approve-cashout = Aprobar los cierres
page-step-bet =
    { $count ->
        [one] Firmar la apuesta
       *[other] Firmar la apuesta { $position } de { $count }
    }
page-step-cashout = Firmar el cierre
page-step-claim = Firmar y enviar el cobro
page-step-revoke = Firmar y enviar la revocación
page-browser-wallet = Cartera del navegador
signing-ended = La página está cerrada y no se le volverá a pedir a tu cartera. Solo vigilo lo que ya pueda haber enviado.
wallet-problem-already-asked = ⚠️ Ya se le pidió esto a tu cartera y puede enviarlo, así que no lo pido otra vez. Acéptalo o recházalo allí. Si no se envió nada, cancela en el chat y empieza de nuevo en unos minutos.
page-step-staking = Firmar y enviar en Ethereum
