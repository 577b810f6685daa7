button-codes-on = Activar los códigos de autenticación
button-codes-off = Desactivar los códigos
button-copy-secret = Copiar la clave de configuración
button-export = Exportar clave
button-export-file = Enviarme un archivo keystore
button-export-key = Mostrar la clave 60 s
button-confirm-erase = Borrarla para siempre
security-screen =
    <b>Seguridad</b>
    Códigos de autenticación: <b>{ $codes ->
        [on] activados
       *[off] desactivados
    }</b>

    Con los códigos activados, retirar, exportar o desactivarlos exige un código de tu aplicación de autenticación. Protegen tu dinero si alguien entra en tu Telegram. Si pierdes la aplicación, no puedo desactivarlos.
secret-coming = Un momento…
secret-remains = ⚠️ No he podido borrar un mensaje de este chat que contiene una clave, un código o una frase de paso. Bórralo tú, por favor.
codes-setup =
    En tu aplicación de autenticación, añade una cuenta basada en tiempo con esta clave de configuración, y guarda una copia en un lugar seguro:
    { $secret }

    Borraré este mensaje en 3 minutos.
code-prompt = Escribe las 6 cifras que tu aplicación de autenticación muestra para Sideline. Nunca es un código de acceso de Telegram. Borraré tu mensaje.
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
    Se eliminan para siempre tu clave, tus apuestas, tus límites y tus ajustes. Lo que se envíe después a esta dirección se pierde, igual que los restos de POL que tenga. Un descanso o una autoexclusión siguen en vigor, y si tienes límites no podrás volver a apostar en 24 horas.
erase-barred-funds = Tu cartera no está vacía, y borrarla destruiría su clave. Usa antes /withdraw para sacar todos tus USDT y POL.
erase-barred-bets = Tienes una apuesta abierta o sin cobrar. Espera su resultado y usa antes /claim.
erase-barred-busy = Tienes una apuesta o una transacción que aún no es definitiva. Prueba en unos minutos.
erased = Tu cuenta se ha borrado. No envíes nada a su dirección.
