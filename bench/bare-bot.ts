// The yardstick: a grammY webhook bot that does nothing but edit the tapped message and answer the tap.
import { createServer } from 'node:http'
import { Bot, webhookCallback } from 'grammy'

const bot = new Bot('1:bench', { client: { apiRoot: process.env.TELEGRAM_API_ROOT ?? 'http://127.0.0.1:9' } })
const inline_keyboard = Array.from({ length: 8 }, (_, row) => [
  { text: `Game ${row}`, callback_data: `g:${row}` },
])

bot.on('callback_query:data', async (ctx) => {
  await ctx.editMessageText(`You tapped ${ctx.callbackQuery.data}`, { reply_markup: { inline_keyboard } })
  await ctx.answerCallbackQuery()
})

await bot.init()
createServer(webhookCallback(bot, 'http')).listen(Number(process.env.PORT), '127.0.0.1', () =>
  console.log('ready'),
)
