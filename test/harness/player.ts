import { formatUnits } from 'viem'
import { Chat } from './chat.js'
import { confirmWithdrawal } from './transactions.js'

/** A chat with the steps that most journeys share. */
export class Player extends Chat {
  constructor(testEnv, profile) {
    super(testEnv.telegram, testEnv.telegram.user(profile))
    this.world = testEnv.world
  }

  async join({ usdt = '100', pol = '1' } = {}) {
    await this.say('/start')
    await this.tap(/18/)
    this.address = this.screen.buttons.flat().find((button) => button.copy_text).copy_text.text
    if (usdt !== '0' || pol !== '0') await this.world.fund({ address: this.address, usdt, pol })
    return this
  }

  /** Joins for points alone, with no wallet. */
  async joinForPoints() {
    await this.say('/play')
    await this.tap(/18/)
    return this
  }

  async playBet(sentence) {
    const card = await this.say(sentence, { expected: 'Confirm your' })
    await this.tap('Confirm play bet', card)
    return this.seeOn(card, /bets? placed/i)
  }

  async points() {
    return /Balance: (\S+) points/.exec((await this.say('/points', { expected: 'cannot be bought' })).text)[1]
  }

  async usdt() {
    return formatUnits((await this.world.chain.balances(this.address)).usdt, 6)
  }

  async betsOnChain() {
    return (await this.world.bets()).filter(({ bettor }) => bettor === this.address)
  }

  /** What the relayer has received from this wallet. */
  orders() {
    return this.world.relayer
      .orders()
      .filter(({ bettor }) => bettor.toLowerCase() === this.address.toLowerCase())
  }

  pick({ conditionId, outcomeId }) {
    return this.say(`/start o_${conditionId}_${outcomeId}`, { expected: /slip|boleto|pick|Azuro/i })
  }

  async card(picks, stake = '5') {
    for (const pick of [picks].flat()) await this.pick(pick)
    return this.say(stake, { expected: 'Confirm your' })
  }

  /** Confirms a card without waiting for the outcome. */
  async confirm(picks, stake) {
    const card = await this.card(picks, stake)
    await this.tap('Confirm bet', card)
    return card
  }

  async bet(picks, stake) {
    return this.seeOn(await this.confirm(picks, stake), /Bet placed/)
  }

  /** Places a bet, has it win, and waits for the notice. */
  async win(game, stake) {
    const betId = /Bet #(\d+)/.exec((await this.bet(game.home, stake)).text)[1]
    await game.settle('home')
    return { betId, notice: await this.see(`Bet #${betId} won`) }
  }

  async withdraw(command) {
    return this.seeOn(await confirmWithdrawal(this, command), 'Withdrawal sent')
  }

  async claim(notice) {
    await this.tap('Claim', notice)
    const card = this.all('Confirm your claim').at(-1) ?? this.screen
    await this.tap('Confirm claim', card)
    return this.seeOn(card, /Claimed:/)
  }
}
