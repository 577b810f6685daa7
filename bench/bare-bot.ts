// The yardstick: a grammY bot that does nothing but edit the tapped message and answer the tap.
import { createServer } from 'node:http'
import { run } from '@grammyjs/runner'
import { Bot, webhookCallback } from 'grammy'
import { clientOptions } from '../src/bot/telegram/transport.js'
import { createHttpClient } from '../src/clients/http-client.js'

const { TELEGRAM_API_ROOT: apiRoot = 'http://127.0.0.1:9', BOT_TOKEN = '', PORT, TRANSPORT } = process.env

const client =
  TRANSPORT === 'ours' ? clientOptions(createHttpClient({ NO_PROXY: [] }), apiRoot, 40) : { apiRoot }
const bot = new Bot(BOT_TOKEN, { client })
const inline_keyboard = Array.from({ length: 8 }, (_, row) => [
  { text: `Game ${row}`, callback_data: `g:${row}` },
])

bot.on('callback_query:data', async (ctx) => {
  await ctx.editMessageText(`You tapped ${ctx.callbackQuery.data}`, { reply_markup: { inline_keyboard } })
  await ctx.answerCallbackQuery()
})

await bot.init()
if (PORT)
  createServer(webhookCallback(bot, 'http')).listen(Number(PORT), '127.0.0.1', () => console.log('ready'))
else {
  // `bot.start()` handles one update at a time, which would be too easy to beat.
  run(bot)
  console.log('ready')
}
