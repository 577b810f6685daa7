// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./Core.sol";
import "./USDT.sol";

contract Cashout is Owned {
    struct CashOutItem {
        uint256 betId;
        address bettingContract;
        uint64 minOdds;
    }

    struct CashOutOrder {
        string attention;
        uint256 chainId;
        CashOutItem[] items;
        uint64 expiresAt;
    }

    string private constant ITEM = "CashOutItem(uint256 betId,address bettingContract,uint64 minOdds)";
    string private constant ORDER =
        "CashOutOrder(string attention,uint256 chainId,CashOutItem[] items,uint64 expiresAt)";

    bool public constant paused = false;
    /// One revision of Azuro's core stores stakes 1% lower, and a cash-out is then paid on what is stored.
    uint256 private stakeCutPercent;

    event BetCashedOut(
        address indexed bettingContract, address indexed betOwner, uint256 betId, uint64 odds, uint256 payout
    );

    error BetAlreadyPaid();
    error BetAlreadyResolved();
    error BetNotOwned();
    error BetOwnerSignatureExpired();
    error BettingContractNotAllowed();
    error ComboBetResolving();
    error InvalidBetOwnerSignature();
    error InvalidChainId();
    error InvalidOdds();
    error InvalidOddsCount();
    error InvalidOracleSignature();

    /// The caller's role stands in for the last argument, the oracle's signature over the odds.
    function cashOutBets(
        address betOwner,
        CashOutOrder memory order,
        uint64[] memory odds,
        bytes memory betOwnerSignature,
        bytes memory
    ) external {
        require(msg.sender == OPERATOR, InvalidOracleSignature());
        require(order.chainId == block.chainid, InvalidChainId());
        require(order.expiresAt > block.timestamp, BetOwnerSignatureExpired());
        require(odds.length > 0 && odds.length == order.items.length, InvalidOddsCount());
        bytes32 domain = Signing.domain("Cash Out", CASHOUT_ADDRESS);
        require(Signing.isSignedBy(betOwner, domain, hash(order), betOwnerSignature), InvalidBetOwnerSignature());
        for (uint256 i; i < odds.length; i++) buy(betOwner, order.items[i], odds[i]);
    }

    function setStakeCut(uint256 percent) external {
        require(msg.sender == OPERATOR, OnlyOracle(msg.sender));
        stakeCutPercent = percent;
    }

    function buy(address seller, CashOutItem memory item, uint64 odds) private {
        require(item.bettingContract == CORE_ADDRESS, BettingContractNotAllowed());
        require(odds >= item.minOdds, InvalidOdds());
        require(AzuroBet(AZURO_BET_ADDRESS).ownerOf(item.betId) == seller, BetNotOwned());
        requireUnsettled(item.betId);

        uint256 stake = uint256(Core(CORE_ADDRESS).stakeOf(item.betId)) * (100 - stakeCutPercent) / 100;
        uint256 payout = stake * odds / EVEN;
        AzuroBet(AZURO_BET_ADDRESS).transferFrom(seller, address(this), item.betId);
        emit BetCashedOut(CORE_ADDRESS, seller, item.betId, odds, payout);
        USDT(USDT_ADDRESS).transfer(seller, payout);
    }

    function requireUnsettled(uint256 betId) private view {
        try Core(CORE_ADDRESS).viewPayout(betId) {
            revert BetAlreadyResolved();
        } catch (bytes memory reason) {
            require(bytes4(reason) != Core.AlreadyPaid.selector, BetAlreadyPaid());
            require(bytes4(reason) != Core.ComboBetResolvedPartially.selector, ComboBetResolving());
        }
    }

    function hash(CashOutOrder memory order) private pure returns (bytes32) {
        bytes memory items;
        for (uint256 i; i < order.items.length; i++) {
            items = bytes.concat(items, keccak256(abi.encode(keccak256(bytes(ITEM)), order.items[i])));
        }
        bytes32 kind = keccak256(abi.encodePacked(ORDER, ITEM));
        bytes32 attention = keccak256(bytes(order.attention));
        return keccak256(abi.encode(kind, attention, order.chainId, keccak256(items), order.expiresAt));
    }
}
