command-agent = Deja que un agente de IA proponga apuestas
button-agents = Mis agentes
button-new-token = Nuevo token
button-copy-token = Copiar el token
button-revoke-token = Revocar { $name }
button-rename-token = Renombrar { $name }
agents-title =
    <b>Tus agentes</b>
    Un agente de IA con un token puede ver tu saldo y tus apuestas, y enviarte aquí fichas para confirmar. Nunca puede confirmarlas él, sacar nada ni cambiar un ajuste.
agents-none = No tienes ningún token.
agent-used = <b>{ $name }</b>, último uso: { $time }
agent-unused = <b>{ $name }</b>, sin usar
agent-token =
    El token de <b>{ $name }</b>:
    { $token }

    En tu agente, añade el servidor MCP { $url } con este token de portador (bearer). Borraré este mensaje en tres minutos y no puedo volver a mostrar el token.
agent-too-many = Puedes tener { $max } tokens como máximo. Revoca uno antes.
agent-revoked = Revocado. Ese token ya no funciona.
agent-name-prompt = Escribe un nombre para este agente, de hasta { $max } caracteres. Sus fichas lo llevarán.
agent-proposes = 🤖 Lo propone tu agente <b>{ $name }</b>. Confírmalo solo si lo quieres.
agent-name = Agente
agent-name-refused = Ese nombre es demasiado largo o no tiene letras ni cifras.
agent-proposal-expired = ⏱ Esa propuesta ya no vale, así que no se ha hecho nada. Pide otra a tu agente.
agent-picks-not-on-slip = Las selecciones de tu agente no están en tu boleto. Para repetirlas, pídele otra ficha.
agent-card-first = La ficha de tu agente está abierta, así que no sé para qué es ese importe y no he hecho nada. Confírmala o cancélala antes. Para otro importe en ella, pídeselo a tu agente.
agent-help = /agent deja que un agente de IA te proponga apuestas para que las confirmes.
