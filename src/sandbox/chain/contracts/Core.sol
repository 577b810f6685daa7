// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./AzuroBet.sol";
import "./Signing.sol";

contract Core is Owned {
    enum State { Created, Resolved, Canceled }

    struct Pick {
        uint256 conditionId;
        uint128 outcomeId;
        uint64 odds;
    }

    struct Bet {
        uint128 amount;
        bool isPaid;
        bool isRejected;
        Pick[] picks;
    }

    address public constant lp = LP_ADDRESS;
    address public constant azuroBet = AZURO_BET_ADDRESS;

    mapping(address => mapping(uint256 => bool)) public nonces;
    mapping(uint256 => Bet) private bets;
    mapping(uint256 => State) private states;
    mapping(uint256 => mapping(uint128 => bool)) private winners;

    event NewLiveBet(
        uint256 indexed tokenId,
        address indexed bettor,
        address indexed affiliate,
        uint8 betType,
        uint256 nonce,
        uint128 amount,
        Leg[] betDatas,
        uint128 potentialLossLimit
    );
    event BetRejected(uint256 indexed tokenId);
    event ConditionResolved(
        uint256 indexed conditionId, uint8 state, uint128[] winningOutcomes, int128 lpProfit, uint64 settledAt
    );

    error AlreadyPaid();
    error AlreadyRejected();
    error BetNotExists();
    error CobmoBetNotResolved();
    error ComboBetResolvedPartially();
    error ConditionAlreadyResolved();
    error ConditionNotFinished();
    error ConditionNotRunning();
    error IncorrectBetsConditionsCount();
    error InvalidBettorSignature();
    error InvalidChainId();
    error InvalidNonce();
    error OddsTooSmall();
    error OnlyLp();
    error SignatureExpired();
    error SmallBet();
    error SubBetDuplicated();

    function putOrder(Order memory order) external {
        require(msg.sender == LP_ADDRESS, OnlyLp());
        require(order.clientData.expiresAt > block.timestamp, SignatureExpired());
        require(order.clientData.chainId == block.chainid, InvalidChainId());
        require(order.betType == 0 ? order.legs.length == 1 : order.legs.length > 1, IncorrectBetsConditionsCount());
        require(Signing.isSignedByOwner(order), InvalidBettorSignature());
        require(order.amount >= MIN_BET, SmallBet());
        require(!nonces[order.betOwner][order.nonce], InvalidNonce());
        nonces[order.betOwner][order.nonce] = true;

        uint256 tokenId = AzuroBet(AZURO_BET_ADDRESS).mint(order.betOwner);
        uint256 odds = store(bets[tokenId], order);
        require(odds > EVEN && odds >= order.minOdds, OddsTooSmall());
        uint128 lossLimit = uint128(order.amount * odds / EVEN);
        emit NewLiveBet(
            tokenId,
            order.betOwner,
            order.clientData.affiliate,
            order.betType,
            order.nonce,
            order.amount,
            order.legs,
            lossLimit
        );
    }

    /// No winning outcome cancels the condition.
    function resolveCondition(uint256 conditionId, uint128[] calldata won) external {
        require(msg.sender == OPERATOR, OnlyOracle(msg.sender));
        require(states[conditionId] == State.Created, ConditionAlreadyResolved());
        states[conditionId] = won.length == 0 ? State.Canceled : State.Resolved;
        for (uint256 i; i < won.length; i++) winners[conditionId][won[i]] = true;
        emit ConditionResolved(conditionId, uint8(states[conditionId]), won, 0, uint64(block.timestamp));
    }

    function rejectBet(uint256 tokenId) external {
        require(msg.sender == OPERATOR, OnlyOracle(msg.sender));
        Bet storage bet = unpaid(tokenId);
        require(!bet.isRejected, AlreadyRejected());
        bet.isRejected = true;
        emit BetRejected(tokenId);
    }

    function resolvePayout(uint256 tokenId) external returns (address holder, uint128 payout) {
        require(msg.sender == LP_ADDRESS, OnlyLp());
        payout = viewPayout(tokenId);
        holder = AzuroBet(AZURO_BET_ADDRESS).ownerOf(tokenId);
        bets[tokenId].isPaid = true;
    }

    function viewPayout(uint256 tokenId) public view returns (uint128) {
        Bet storage bet = unpaid(tokenId);
        if (bet.isRejected) return bet.amount;
        uint256 open;
        for (uint256 i; i < bet.picks.length; i++) {
            Pick storage pick = bet.picks[i];
            State state = states[pick.conditionId];
            if (state == State.Created) open++;
            if (state == State.Resolved && !winners[pick.conditionId][pick.outcomeId]) return 0;
        }
        if (open == 0) return uint128(bet.amount * price(bet) / EVEN);
        if (bet.picks.length == 1) revert ConditionNotFinished();
        if (open == bet.picks.length) revert CobmoBetNotResolved();
        revert ComboBetResolvedPartially();
    }

    /// In the real core's layout. Only the state is kept here.
    function conditions(uint256 conditionId) external view returns (uint128, uint64, uint48, uint8, State, address) {
        return (0, 0, 0, 0, states[conditionId], OPERATOR);
    }

    function isOutcomeWinning(uint256 conditionId, uint128 outcomeId) external view returns (bool) {
        return winners[conditionId][outcomeId];
    }

    function stakeOf(uint256 tokenId) external view returns (uint128) {
        return bets[tokenId].amount;
    }

    function store(Bet storage bet, Order memory order) private returns (uint256 odds) {
        bet.amount = order.amount;
        for (uint256 i; i < order.legs.length; i++) {
            Leg memory leg = order.legs[i];
            require(states[leg.conditionId] == State.Created, ConditionNotRunning());
            require(leg.odds > EVEN, OddsTooSmall());
            for (uint256 j; j < i; j++) require(order.legs[j].conditionId != leg.conditionId, SubBetDuplicated());
            bet.picks.push(Pick(leg.conditionId, leg.outcomeId, leg.odds));
        }
        return price(bet);
    }

    function unpaid(uint256 tokenId) private view returns (Bet storage bet) {
        bet = bets[tokenId];
        require(bet.amount > 0, BetNotExists());
        require(!bet.isPaid, AlreadyPaid());
    }

    /// Each leg's 1% margin is taken out, rounding up to hundredths, and charged once. Void legs drop out.
    function price(Bet storage bet) private view returns (uint256) {
        uint256 count;
        uint256 last = EVEN;
        // The product is cut to 12 decimals only at the end, so it carries 36 more until then.
        uint256 product = EVEN * 1e36;
        for (uint256 i; i < bet.picks.length; i++) {
            if (states[bet.picks[i].conditionId] == State.Canceled) continue;
            count++;
            last = bet.picks[i].odds;
            product = product * ((last * 100 + 99e10 - 1) / 99e10) / 100;
        }
        return count < 2 ? last : product * 99 / 100 / 1e36;
    }
}
