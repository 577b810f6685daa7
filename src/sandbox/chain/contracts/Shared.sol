// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// The code is placed at these addresses without a constructor, so all wiring is constant.
address constant USDT_ADDRESS = 0xc2132D05D31c914a87C6611C10748AEb04B58e8F;
address constant LP_ADDRESS = 0x0FA7FB5407eA971694652E6E16C12A52625DE1b8;
address constant CORE_ADDRESS = 0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7;
address constant RELAYER_ADDRESS = 0x8dA05c0021e6b35865FDC959c54dCeF3A4AbBa9d;
address constant AZURO_BET_ADDRESS = 0x7A1c3FEf712753374C4DCe34254B96faF2B7265B;
address constant CASHOUT_ADDRESS = 0x4a2BB4211cCF9b9eA6eF01D0a61448154ED19095;
// Oracle, executor and minter in one.
address constant OPERATOR = 0x5000000000000000000000000000000000000001;
address constant OWNER = 0x5000000000000000000000000000000000000004;

// Odds have 12 decimals.
uint256 constant EVEN = 1e12;
uint128 constant MIN_BET = 1e6;

error OnlyOracle(address);

abstract contract Owned {
    address public constant owner = OWNER;
}

struct ClientData {
    string attention;
    address affiliate;
    address core;
    uint256 expiresAt;
    uint256 chainId;
    uint256 relayerFeeAmount;
    bool isFeeSponsored;
    bool isBetSponsored;
    bool isSponsoredBetReturnable;
}

struct Leg {
    uint256 gameId;
    uint256 conditionId;
    uint8 conditionKind;
    uint128 outcomeId;
    uint64 odds;
}

struct Order {
    address betOwner;
    // 0 is a single and 1 a combo.
    uint8 betType;
    ClientData clientData;
    uint64 minOdds;
    uint128 amount;
    uint256 nonce;
    Leg[] legs;
    bytes signature;
}
