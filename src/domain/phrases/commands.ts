import { fold } from '../search.js'
import { parseDeposit } from './deposit.js'

const PLAIN_WORDS: Readonly<Record<string, string>> = {
  wallet:
    'balance|wallet|deposit|cuanto tengo|address|funds|top up|saldo|cartera|depositar|deposito|direccion',
  bets: 'bets|open bets|cash out|cashout|apuestas|apuestas abiertas',
  claim: 'claim|claim all|collect|winnings|claim winnings|cobrar|reclamar|ganancias',
  points: 'points|puntos',
  help: 'help|how does this work|ayuda',
  withdraw: 'withdraw|withdrawal|withdraw money|retirar|retiro',
  convert: 'convert|swap|convertir',
  recover: 'recover|recuperar',
  slip: 'slip|bet slip|betslip|boleto',
  sports: 'sports|games|deportes|partidos',
  live: 'live|in play|en directo|en vivo',
  stats: 'stats|statistics|record|estadisticas',
  limits: 'limits|limites',
  settings: 'settings|ajustes',
  start: 'start|menu|hi|hello|hola|inicio',
  cancel: 'cancel|cancelar',
}

const COMMANDS = new Map(
  Object.entries(PLAIN_WORDS).flatMap(([command, list]) => list.split('|').map((words) => [words, command])),
)

const POLITENESS =
  /\b(please|show|me|check|what s|whats|what is|my|i want to|i need|how do i|how to|por favor|ver|cual es|mis?|quiero)\b/g

/** The command that plain words ask for, such as `/wallet` for "what's my balance?". */
export function readCommand(text: string): string | undefined {
  const withdrawal =
    /^\s*(?:(?:please|i want to|quiero) )?(?:withdraw|retirar?)\s+(.*\d.*|all\b.*|todo\b.*)$/is.exec(text)
  if (withdrawal) return `/withdraw ${withdrawal[1]}`
  const conversion = /^\s*(?:convert|swap|convertir)\s+(.*(?:usd[ct]|\bpol\b|matic).*)$/is.exec(text)
  if (conversion) return `/convert ${conversion[1]}`
  if (/\bwrong (network|chain)\b|\bred (equivocada|incorrecta)\b/i.test(text)) return '/recover'
  const deposit = /^\s*(?:deposit|depositar|ingresar|top up)\s+(.*)$/is.exec(text)?.[1]
  if (deposit && parseDeposit(deposit).draft.source) return `/deposit ${deposit}`
  if (/^\s*(deposit|depositar)\s+\$?\d[\d.,]*( ?usdt?)?\s*$/i.test(text)) return '/wallet'
  const command = COMMANDS.get(fold(text).replace(POLITENESS, '').replace(/ +/g, ' ').trim())
  return command && `/${command}`
}
