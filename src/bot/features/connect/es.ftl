command-connect = Apostar desde tu propia cartera
button-connect = 👛 Usar mi propia cartera
button-open-connect = Conectar una cartera
button-use-wallet = Usar esta cartera
button-disconnect = Desconectarla
connect-help = /connect te permite apostar desde tu propia cartera, cuya clave nunca veo.
connect-welcome =
    <b>Apuesta desde tu propia cartera</b>
    Tu dinero y tu clave se quedan contigo, y firmas cada apuesta en tu cartera. Se apuesta en USDT sobre Polygon, a través de Pinwin y Azuro.

    Para seguir, confirma que tienes <b>18 años o más</b> y que puedes apostar donde vives. Azuro excluye algunos países, entre ellos EE. UU.
connect-intro =
    <b>Conecta tu propia cartera</b>
    Abre la página de abajo e identifícate con MetaMask, Trust, Rabby, Vultisig u otra cartera. Solo demuestra que la dirección es tuya: no cuesta ni mueve nada. Después te preguntaré aquí.

    El enlace es solo para ti y vale { $minutes } minutos.
connect-current =
    Otra cartera sustituiría a la que tienes conectada. Podrás seguir cobrando sus apuestas abiertas, pero revoca antes sus aprobaciones, en /wallet.
    { $address }
connect-question =
    <b>¿Es esta tu cartera?</b>
    { $address }

    Acaba de identificarse con tu enlace. Comprueba la dirección entera en la app de tu cartera. Si la usas, las nuevas apuestas saldrán de ella, y las que haga en Azuro por otros medios pueden aparecer también aquí y en los grupos donde compartes.
connect-done =
    ✅ Conectada. Las nuevas apuestas salen de tu propia cartera:
    { $address }
connect-cancelled = Cancelado. Esa cartera no se ha conectado. Envía /connect para obtener otro enlace.
connect-outdated = Esa solicitud ya se respondió o ha caducado, así que no ha cambiado nada. Envía /connect para obtener otro enlace.
connect-held =
    Tengo la clave de esta cartera, así que no sería solo tuya. Envía /connect otra vez y elige otra cuenta.
    { $address }
connect-taken =
    Esta cartera está conectada a otra cuenta de Telegram. Desconéctala o borra la cuenta allí, o envía /connect otra vez y elige otra.
    { $address }
button-see-approvals = Verlas y revocarlas
button-disconnect-anyway = Desconectar igualmente
connect-approvals-left = ⚠️ Esta cartera puede tener aún aprobaciones para los contratos de Azuro. Desconectarla no las anula, y dejaré de mostrarlas y de avisarte sobre ellas.
