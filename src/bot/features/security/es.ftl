button-codes-on = Activar los códigos de autenticación
button-codes-off = Desactivar los códigos
button-copy-secret = Copiar la clave de configuración
button-export = Exportar clave
button-export-file = Enviarme un archivo keystore
button-export-key = Mostrar la clave 60 s
security-screen =
    <b>Seguridad</b>
    Códigos de autenticación: <b>{ $codes ->
        [on] activados
       *[off] desactivados
    }</b>

    Con los códigos activados, retirar, exportar, dar una autorización permanente, borrar la cuenta y cualquier cambio aquí o en la agenda exigen un código de tu aplicación de autenticación. Protegen tu dinero si alguien entra en tu Telegram.
codes-setup =
    En tu aplicación de autenticación, añade una cuenta basada en tiempo con esta clave de configuración, y guarda una copia en un lugar seguro:
    { $secret }

    Borraré este mensaje en 3 minutos.
code-prompt = Escribe, antes de 5 minutos, las 6 cifras que tu aplicación de autenticación muestra para Sideline. Nunca es un código de acceso de Telegram. Borraré tu mensaje.
code-malformed = Eso no son 6 cifras.
code-used = Ese código ya se ha usado. Espera al siguiente.
code-wrong = Ese código es incorrecto. Intentos restantes: { $left }.
code-locked = Demasiados códigos incorrectos. Podrás volver a intentarlo: { $time }.
challenge-expired = Eso llegó mucho después de que lo pidiera, así que lo he borrado sin hacer nada. Empieza de nuevo desde tu cartera.
typed-before-restart = Me estaba reiniciando cuando escribiste un mensaje anterior y no sé a qué respondía, así que no he hecho nada con él. Envíalo de nuevo si aún hace falta.
done-enable-codes = ✅ Los códigos de autenticación están activados.
done-disable-codes = Los códigos de autenticación están desactivados.
export-warning =
    <b>Exportar tu clave</b>
    Quien la tenga controla esta cartera para siempre, y pasa por los servidores de Telegram. Un archivo keystore es la forma más segura, porque va cifrado con una frase de paso que eliges tú.
export-locked = Tus retiradas están limitadas a tu agenda, y una clave exportada se saltaría ese límite. Desbloquéala antes, lo que tarda 24 horas.
export-key =
    Tu clave privada. No la compartas nunca. Borraré este mensaje en 60 segundos.
    { $key }
passphrase-prompt = Inventa una frase de paso de { $min } caracteres o más para el archivo y escríbela. No uses una contraseña que uses en otro sitio. Borraré tu mensaje y no guardaré copia.
passphrase-short = Esa frase de paso es demasiado corta.
export-file-sent = Tu keystore es el archivo de arriba. Se abre con tu frase de paso en las carteras que importan keystores JSON y en cast, de Foundry.
erase-warning =
    <b>¿Borrar tu cuenta?</b>
    Se eliminan para siempre tus apuestas, tus límites y tus ajustes. Tu cartera se retira: dejo de usarla, pero guardo su clave cifrada para que el operador{ $support } pueda dártela si algún día le llega dinero. Un descanso o una autoexclusión siguen en vigor, y si tienes límites no podrás volver a apostar en 24 horas.
erase-barred-funds = Tu cartera no está vacía. Usa antes /withdraw para sacar todos tus USDT, USDC y POL.
erase-barred-bets = Tienes una apuesta abierta o sin cobrar. Espera su resultado y usa antes /claim.
erase-barred-busy = Tienes una apuesta o una transacción que aún no es definitiva. Prueba en unos minutos.
erased =
    Tu cuenta se ha borrado. No envíes nada a su dirección. Si aun así le llega dinero, da esta dirección al operador{ $support } y pídele su clave:
    { $address }
code-for-withdraw = 🔐 Este código es para <b>retirar</b>:
code-for-allowance = 🔐 Este código es para <b>dar una autorización</b>:
code-for-enable-codes = 🔐 Este código es para <b>activar los códigos de autenticación</b>.
code-for-disable-codes = 🔐 Este código es para <b>desactivar los códigos de autenticación</b>.
code-for-export-file = 🔐 Este código es para <b>exportar tu clave</b> en un archivo.
code-for-export-key = 🔐 Este código es para <b>exportar tu clave</b> y mostrarla aquí.
code-for-erase = 🔐 Este código es para <b>borrar tu cuenta</b>.
code-for-lock = 🔐 Este código es para <b>limitar las retiradas</b> a tu agenda.
code-for-unlock = 🔐 Este código es para <b>desbloquear las retiradas</b> en 24 horas.
code-for-save-address =
    🔐 Este código es para <b>guardar esta dirección</b> como { $label }:
    { $address }
code-for-remove-address =
    🔐 Este código es para <b>quitar esta dirección</b> de tu agenda:
    { $address }
code-for-switch-wallet =
    🔐 Este código es para <b>cambiar a tu cartera nueva</b>:
    { $address }
button-lost-authenticator = He perdido mi autenticador
button-start-totp-wait = Empezar la espera de 7 días
button-keep-codes = Cancelar: mantener los códigos
lost-authenticator =
    <b>¿Has perdido tu autenticador?</b>
    Puedo desactivar los códigos al cabo de 7 días. La espera te da tiempo a cancelar si quien lo pide es otra persona. Hasta entonces puedes apostar y usar /claim, pero no retirar ni exportar sin código.
totp-ending = ⚠️ Se ha dado por perdido tu autenticador, así que los códigos se desactivarán: { $time }. Si no has sido tú, toca Cancelar y protege tu cuenta de Telegram.
totp-removed = Los códigos de autenticación ya están desactivados, porque hace 7 días se dio tu autenticador por perdido. Puedes activarlos de nuevo en /wallet, Seguridad.
account-repaired = ⚠️ Alguien cambió mis datos de tus protecciones, y el operador ha vuelto a poner tu cuenta en uso. Por seguridad, tu agenda está ahora vacía y bloqueada, así que una retirada tarda 24 horas. Revísala, y también tus códigos, en /wallet, Seguridad.
button-security-log = Registro
security-latest = <b>Lo último</b>
security-log-title = <b>Exportaciones, cambios y retiradas</b>
security-log-empty = No ha habido ninguno.
event-enable-codes = Códigos activados
event-disable-codes = Códigos desactivados
event-lock = Retiradas bloqueadas
event-unlock = Desbloqueo solicitado
event-keep-lock = Desbloqueo cancelado
event-save-address = Guardada como { $label }: { $address }
event-remove-address = Quitada de la agenda: { $address }
event-export-file = Clave exportada en un archivo
event-export-key = Clave exportada en el chat
event-operator-export = Clave exportada por el operador
event-operator-repair = Protecciones reparadas por el operador
event-totp-loss-reported = Autenticador dado por perdido
event-totp-loss-cancelled = Aviso de autenticador perdido cancelado
event-totp-removed = Códigos desactivados tras la espera
event-withdrawal = Retirada de { $amount } confirmada, a { $address }
event-allowance = Autorización de { $amount } confirmada
event-switch-wallet = Cambio a la cartera { $address }
erase-barred-next-wallet = La cartera nueva a la que te estás mudando no está vacía. Termina la mudanza desde /wallet y luego usa /withdraw.
code-for-start-move = 🔐 Este código es para <b>crear una cartera nueva</b> a la que mudarte.
code-for-new-agent-token = 🔐 Este código es para <b>crear un token para un agente</b>.
event-agent-token-made = Token creado para { $label }
event-agent-token-revoked = Token de { $label } revocado
code-for-connect-wallet =
    🔐 Este código es para <b>conectar esta cartera</b> como la tuya propia:
    { $address }
event-connect-wallet = Cartera propia conectada: { $address }
event-disconnect-wallet = Cartera propia desconectada: { $address }
erase-warning-own-wallet =
    <b>¿Borrar tu cuenta?</b>
    Esto elimina para siempre tus apuestas, límites y ajustes. Tu propia cartera conserva su dinero y las aprobaciones que haya dado, así que revócalas antes si quieres. Un descanso o una autoexclusión sigue en vigor, y si tienes límites no podrás volver a apostar en 24 horas.
erased-own-wallet = Tu cuenta está borrada. Tu propia cartera sigue como estaba.
event-recovery = Retirada de { $amount } por { $chain } confirmada, a { $address }
