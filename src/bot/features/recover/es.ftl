command-recover = Buscar dinero en otra red
button-recover = Otras redes
button-recover-asset = Enviar { $token } por { $chain }
button-look-again = Buscar de nuevo
button-recover-export = Exportar clave
button-gas-sent = Ya lo he enviado
recover-title =
    <b>Dinero en otras redes</b>
    Las apuestas necesitan USDT en Polygon. Lo que enviaste por otra red sigue allí, en esta misma dirección:
recover-nothing = no hay nada
recover-unread = ⚠️ sin respuesta para { $assets }, así que busca de nuevo más tarde
recover-no-answer = ⚠️ sin respuesta, así que busca de nuevo más tarde
recover-seen-only = que solo puedes mover con tu clave exportada
recover-choose = Puedo enviarlo por esa misma red a una dirección tuya, como la de depósito de un exchange.
recover-not-set-up = Este bot no está configurado para buscar en { $networks }.
recover-by-key = Solo busco USDT, USDC y la moneda de cada red. Para otro token u otra red, exporta tu clave e impórtala en una app de cartera, donde la misma clave abre esta dirección. El operador{ $support } puede ayudarte.
recover-where = Envía la dirección a la que debe ir tu { $token }. Debe poder recibir { $token } en <b>{ $chain }</b>.
recover-no-gas = Mover { $token } en { $chain } tiene una comisión de red en { $coin }, y esta cartera no tiene bastante allí. Envía primero unos <b>{ $missing } { $coin }</b> por <b>{ $chain }</b> a la dirección de abajo. Podrás recuperar lo que sobre.
recover-too-much = Puedes enviar { $available } como mucho por { $chain }. Escribe un importe menor, o <code>todo</code>.
recover-none = No hay { $token } en { $chain } que valga más que su comisión de red. Vuelve atrás para ver qué hay ahora.
recover-doubt-contract = 🛑 Es un contrato en { $chain }, y quizá no pueda usar lo que envíes.
recover-doubt-only-on-polygon = 🛑 Es un contrato en Polygon y no existe en { $chain }, así que su dueño podría no acceder al dinero enviado aquí.
recover-doubt-unchecked = ⚠️ No he podido comprobar si es un contrato que solo existe en Polygon.
recover-coin-last = { $coin } paga las comisiones en { $chain }, así que envía antes los tokens que tengas allí.
recover-warning = Esto va por <b>{ $chain }</b>, no por Polygon, y no se puede deshacer. Comprueba la dirección entera. Para enviar otro importe, escríbelo.
erase-barred-other-network = Esta cartera tiene dinero en otra red. Sácalo antes con /recover.
