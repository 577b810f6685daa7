import { type Abi, parseAbi } from 'viem'

const STRUCTS: readonly string[] = [
  'struct ConditionData { uint256 gameId; uint256 conditionId; uint8 conditionKind; uint64[] odds; uint128[] outcomes; uint128 potentialLossLimit; uint8 winningOutcomesCount; }',
  'struct Order { address betOwner; ConditionData[] conditionDatas; uint8 betType; address oracle; bytes clientBetData; bytes bettorSignature; bytes oracleSignature; }',
  'struct CashOutItem { uint256 betId; address bettingContract; uint64 minOdds; }',
  'struct CashOutOrder { string attention; uint256 chainId; CashOutItem[] items; uint64 expiresAt; }',
]

const FUNCTIONS: readonly string[] = [
  // Tokens
  'transfer(address to, uint256 amount)',
  'transferFrom(address from, address to, uint256 amount)',
  'approve(address spender, uint256 amount)',
  'increaseAllowance(address spender, uint256 amount)',
  'decreaseAllowance(address spender, uint256 amount)',
  'permit(address owner, address spender, uint256 amount, uint256 deadline, uint8 v, bytes32 r, bytes32 s)',
  'mint(address to, uint256 amount)',
  'setApprovalForAll(address operator, bool approved)',
  'safeTransferFrom(address from, address to, uint256 tokenId)',
  'safeTransferFrom(address from, address to, uint256 tokenId, bytes data)',
  // Azuro
  'betFor(Order[] orders)',
  'withdrawPayout(address core, uint256 tokenId)',
  'withdrawPayouts(address core, uint256[] tokenIds)',
  'cashOutBets(address betOwner, CashOutOrder order, uint64[] odds, bytes betOwnerSignature, bytes oracleSignature)',
  // Proxies and their owners
  'upgradeTo(address implementation)',
  'upgradeToAndCall(address implementation, bytes data)',
  'upgrade(address proxy, address implementation)',
  'upgradeAndCall(address proxy, address implementation, bytes data)',
  'updateImplementation(address implementation)',
  'changeAdmin(address newAdmin)',
  'transferProxyOwnership(address newOwner)',
  'transferOwnership(address newOwner)',
  'acceptOwnership()',
  'renounceOwnership()',
  'grantRole(bytes32 role, address account)',
  'revokeRole(bytes32 role, address account)',
  'renounceRole(bytes32 role, address account)',
  // Timelocks and wallets
  'schedule(address target, uint256 value, bytes data, bytes32 predecessor, bytes32 salt, uint256 delay)',
  'execute(address target, uint256 value, bytes data, bytes32 predecessor, bytes32 salt)',
  'cancel(bytes32 id)',
  'updateDelay(uint256 newDelay)',
  'execTransaction(address to, uint256 value, bytes data, uint8 operation, uint256 safeTxGas, uint256 baseGas, uint256 gasPrice, address gasToken, address refundReceiver, bytes signatures)',
  'addOwnerWithThreshold(address owner, uint256 threshold)',
  'removeOwner(address prevOwner, address owner, uint256 threshold)',
  'changeThreshold(uint256 threshold)',
  'enableModule(address module)',
  'submitTransaction(address destination, uint256 value, bytes data)',
  'confirmTransaction(uint256 transactionId)',
]

/** Azuro's, spelled as its contracts spell them. */
const BARE_ERRORS: readonly string[] = `
  AlreadyPaid AlreadyRejected BetAlreadyPaid BetAlreadyResolved BetNotExists BetNotOwned
  BetOwnerSignatureExpired BettingContractNotAllowed CobmoBetNotResolved ComboBetResolvedPartially
  ComboBetResolving ConditionAlreadyResolved ConditionNotFinished ConditionNotRunning CoreNotActive
  IncorrectAddress IncorrectAffiliate IncorrectAmount IncorrectBetType IncorrectBetsConditionsCount
  IncorrectConditionId IncorrectConditionIds IncorrectOutcomeId IncorrectOutcomesCount IncorrectRelayer
  InsufficientBalance InvalidBetOwnerSignature InvalidBettorSignature InvalidChainId InvalidNonce InvalidOdds
  InvalidOddsCount InvalidOracleSignature LockedLiquidityComboLimitReached LockedLiquidityLimitReached
  OddsTooSmall OnlyLp OnlyPaymaster PotentialLossLimit SignatureExpired SmallBet SubBetDuplicated UnknownCore
  WrongOutcome`
  .trim()
  .split(/\s+/)

const ERRORS: readonly string[] = [
  'Error(string reason)',
  'Panic(uint256 code)',
  ...BARE_ERRORS.map((name) => `${name}()`),
  'DuplicateOutcomes(uint256 outcomeId)',
  'LockedBetToken(uint256 tokenId)',
  'OnlyOracle(address account)',
  'SubBetConditionResolved(uint256 conditionId)',
  // OpenZeppelin
  'AccessControlUnauthorizedAccount(address account, bytes32 neededRole)',
  'ECDSAInvalidSignature()',
  'EnforcedPause()',
  'ERC1967InvalidImplementation(address implementation)',
  'ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)',
  'ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)',
  'ERC20InvalidReceiver(address receiver)',
  'ERC721InsufficientApproval(address operator, uint256 tokenId)',
  'ERC721NonexistentToken(uint256 tokenId)',
  'FailedCall()',
  'InvalidInitialization()',
  'OwnableInvalidOwner(address owner)',
  'OwnableUnauthorizedAccount(address account)',
  'ProxyDeniedAdminAccess()',
  'TimelockInsufficientDelay(uint256 delay, uint256 minDelay)',
  'TimelockUnexpectedOperationState(bytes32 operationId, bytes32 expectedStates)',
]

export const knownFunctions: Abi = parseAbi([...STRUCTS, ...FUNCTIONS.map((each) => `function ${each}`)])

/** An error is encoded just as a call is, so these are declared as functions and share their decoder. */
export const knownErrors: Abi = parseAbi(ERRORS.map((each) => `function ${each}`))
