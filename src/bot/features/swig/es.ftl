button-copy-key = Copiar la clave
button-check-role = Comprobar el rol
button-other-swig = Usar otra Swig
button-return-sol = Devolver { $sol }
button-confirm-top-up = Confirmar recarga
button-confirm-return = Confirmar envío

## Setting up

swig-setup =
    <b>Recargar desde una cartera Swig</b>
    Esta clave de Solana es mía, y solo la uso para ti:
    { $key }

    1. En tu Swig, añádela como autoridad Ed25519, con un límite periódico de USDC o USDT y permiso para el programa de tokens. No le des nada más: quien controle este bot podría gastar hasta ese límite.
    2. Envía a la clave unos 0.01 SOL. De ahí pagas las comisiones de Solana, hasta { $fee } por recarga, y puedes recuperar el resto.
    3. Envíame la dirección de la cuenta de tu Swig.
swig-linked = La Swig que me diste es { $address }
swig-address-not-found = Solana no tiene ninguna cuenta en esa dirección. Copia de nuevo la dirección de la cuenta de tu Swig.
swig-address-not-a-swig = Esa dirección de Solana no es la cuenta de una Swig. Una Swig tiene dos direcciones: indica la que guarda sus roles, no la que guarda su dinero.
swig-address-unreadable = Esa Swig tiene un tipo de rol que no sé leer, así que no la usaré. Aún puedes usar /deposit desde Solana con la app de tu cartera.
swig-role-no-role = Mi clave no tiene ningún rol en esa Swig. Añade uno como se indica abajo, sin sesiones, y vuelve a comprobarlo.
swig-role-root-role = 🛑 Mi clave tiene un rol raíz en esa Swig, o puede gestionar sus roles. No usaré tanto poder. Quita el rol y dale a la clave uno limitado.
swig-role-no-limit = 🛑 El rol de mi clave no tiene un límite de USDC o USDT que yo pueda usar. Cámbialo por uno con un límite periódico para cualquier destino.
swig-role-no-token-program = El rol de mi clave no puede llamar al programa de tokens, así que no puede moverlos. Añade ese permiso y vuelve a comprobarlo.

## Choosing an amount

swig-title = <b>Recargar desde tu Swig</b>
swig-spendable = Mi rol: { $limit }. La Swig tiene { $balance }.
swig-key-sol = Mi clave tiene { $sol } tuyos para comisiones, y una recarga gasta hasta { $fee }:
swig-how-much = ¿Cuántos { $token } quieres recargar? Escribe un importe o toca uno.
swig-which-token = ¿Qué token quieres enviar?
swig-no-limit-for-token = Mi rol no tiene límite para { $token }, así que no puedo enviarlo. Elige el otro token o añade un límite en tu Swig.
swig-refused-over-limit = Eso supera el límite de mi rol, al que le quedan { $left }. Escribe un importe menor o espera a que se renueve.
swig-refused-over-whole-limit = Eso supera el límite de mi rol, al que le quedan { $left }. Escribe un importe menor o sube el límite en tu Swig.
swig-refused-over-balance = Tu Swig solo tiene { $balance }. Escribe un importe menor o añádele fondos antes.
swig-refused-no-sol = A mi clave le faltan { $missing } para la comisión y el saldo mínimo de Solana. Envía SOL a la clave de abajo y escribe de nuevo el importe.
swig-refused-busy = Otra transferencia tuya sigue en camino en Solana. Inténtalo de nuevo cuando termine.
swig-refused-address-lock = Los retiros están limitados a tu libreta de direcciones, y tu propia cartera no se puede usar en ella. Añádela, o cambia en /wallet a la cartera que guardo yo.
swig-refused-no-sol-left = Mi clave no tiene SOL tuyos que devolver. Para recargar, usa /deposit.

## The card

swig-confirm-top-up = <b>Confirma tu recarga</b>
swig-confirm-sol-return = <b>Confirma la devolución de tus SOL</b>
swig-top-up-summary = <b>{ $amount }</b> desde tu Swig en Solana
swig-return-summary =
    <b>{ $sol }</b> de mi clave a la cartera Swig en
    { $to }
swig-card-limit = Mi rol antes de esto: { $left }
swig-card-fee = La comisión de Solana es de hasta { $fee }, de los SOL que enviaste a mi clave.
swig-state-sending = ⏳ <b>Enviando</b>
swig-state-sent = ✅ <b>Enviado</b>
swig-state-refused = 🚫 <b>No enviado</b>
swig-state-unknown = ❔ <b>Resultado desconocido</b>
swig-sending-advice = El resultado no se sabe hasta que Solana lo haga definitivo. No lo envíes otra vez.
swig-unknown-advice = No puedo saber si esto se envió, y no lo firmaré otra vez. Mira tu Swig antes de reintentarlo. Si llega dinero al puente, te avisaré.
swig-failure-too-late = No pude firmarlo a tiempo, así que no se movió nada. Puedes usar /deposit de nuevo.
swig-failure-role-changed = Mi rol en tu Swig cambió o ya no lo cubre, así que no firmé nada. Mira en /deposit lo que queda.
swig-failure-not-allowed = Tu cartera, un descanso o una protección cambió antes de que pudiera firmarlo, así que no se movió nada. Mira /wallet.
swig-failure-reverted = Falló en Solana y solo gastó su comisión. Revisa el rol y el saldo de tu Swig, y usa /deposit de nuevo.
swig-failure-rejected = Solana lo rechazó y ya ha caducado, así que no se movió nada. Revisa el rol y el saldo de tu Swig, y usa /deposit de nuevo.
swig-failure-lapsed = Solana no lo incluyó antes de que caducara, así que no se movió nada. Puedes usar /deposit de nuevo.

## Limits and /inspect

swig-limit-recurring = quedan { $left } de { $amount } cada { $window } más o menos
swig-limit-once = quedan { $left }, que no se renuevan
swig-limit-mint = en unidades base de { $mint }
swig-limit-destination = solo hacia { $destination }
swig-minutes = { $count } min
swig-hours = { $count } horas
swig-days = { $count } días
swig-inspect =
    <b>Cartera Swig en Solana</b>
    { $address }
    Su dinero está en { $walletAddress }
    Roles: { $count }
swig-role = <b>Rol { $id }</b>
swig-held-by-program = en manos de un programa
swig-sessions = con sesiones
swig-my-key = mi clave para ti
swig-power-root = Raíz: puede hacer cualquier cosa, sin límite.
swig-power-manager = Puede cambiar roles o cerrar la Swig, así que ningún límite lo ata.
swig-power-unlimited = Puede gastarlo todo, sin límite, pero no cambiar roles.
swig-no-limits = No tiene asignación de SOL ni de tokens.
swig-programs-any = Programas: cualquiera
swig-programs-curated = Programas: la lista seleccionada de Swig
swig-programs-none = Programas: ninguno
swig-programs-listed = Programas: { $programs }
swig-token-program = el programa de tokens
swig-other-permissions = También tiene otros permisos, que no se muestran.
swig-more-roles = Roles que no caben aquí: { $count }
