// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./Shared.sol";

/// EIP-712, and the hashes of Azuro's two kinds of bet.
library Signing {
    string private constant CLIENT_DATA =
        "ClientData(string attention,address affiliate,address core,uint256 expiresAt,uint256 chainId,"
        "uint256 relayerFeeAmount,bool isFeeSponsored,bool isBetSponsored,bool isSponsoredBetReturnable)";
    string private constant SUB_BET =
        "SubBet(uint256 conditionId,uint128 outcomeId,uint64 minOdds,uint128 amount,uint256 nonce)";
    string private constant SINGLE = "ClientBetData(ClientData clientData,SubBet[] bets)";
    string private constant COMBO_PART = "ComboPart(uint256 conditionId,uint128 outcomeId)";
    string private constant COMBO =
        "ClientComboBetData(ClientData clientData,uint64 minOdds,uint128 amount,uint256 nonce,ComboPart[] bets)";
    /// The selector of isValidSignature(bytes32,bytes), which is also what it returns for yes.
    bytes4 private constant EIP_1271 = 0x1626ba7e;
    uint256 private constant HALF_ORDER = 0x7FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF5D576E7357A4501DDFE92F46681B20A0;

    function isSignedByOwner(Order memory order) internal view returns (bool) {
        bytes32 message = order.betType == 0 ? hashSingle(order) : hashCombo(order);
        return isSignedBy(order.betOwner, domain("Live Betting", CORE_ADDRESS), message, order.signature);
    }

    /// By the signer's key, or else by the signer's code under EIP-1271.
    function isSignedBy(address signer, bytes32 separator, bytes32 message, bytes memory signature)
        internal
        view
        returns (bool)
    {
        bytes32 digest = keccak256(abi.encodePacked("\x19\x01", separator, message));
        if (isSignedWithKey(signer, digest, signature)) return true;
        (bool answered, bytes memory answer) = signer.staticcall(abi.encodeWithSelector(EIP_1271, digest, signature));
        return answered && answer.length >= 32 && abi.decode(answer, (bytes32)) == bytes32(EIP_1271);
    }

    function isSignedWithKey(address signer, bytes32 digest, bytes memory signature) private pure returns (bool) {
        if (signature.length != 65 || signer == address(0)) return false;
        (bytes32 r, bytes32 s) = abi.decode(signature, (bytes32, bytes32));
        return uint256(s) <= HALF_ORDER && ecrecover(digest, uint8(signature[64]), r, s) == signer;
    }

    function domain(string memory name, address verifier) internal view returns (bytes32) {
        bytes32 kind = keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
        return keccak256(abi.encode(kind, keccak256(bytes(name)), keccak256("1.0.0"), block.chainid, verifier));
    }

    function hashSingle(Order memory order) private pure returns (bytes32) {
        Leg memory leg = order.legs[0];
        bytes32 bet = keccak256(
            abi.encode(
                keccak256(bytes(SUB_BET)), leg.conditionId, leg.outcomeId, order.minOdds, order.amount, order.nonce
            )
        );
        bytes32 kind = keccak256(abi.encodePacked(SINGLE, CLIENT_DATA, SUB_BET));
        return keccak256(abi.encode(kind, hashClientData(order.clientData), keccak256(abi.encode(bet))));
    }

    function hashCombo(Order memory order) private pure returns (bytes32) {
        bytes32[] memory parts = new bytes32[](order.legs.length);
        for (uint256 i; i < parts.length; i++) {
            Leg memory leg = order.legs[i];
            parts[i] = keccak256(abi.encode(keccak256(bytes(COMBO_PART)), leg.conditionId, leg.outcomeId));
        }
        bytes32 kind = keccak256(abi.encodePacked(COMBO, CLIENT_DATA, COMBO_PART));
        bytes32 client = hashClientData(order.clientData);
        bytes32 bets = keccak256(abi.encodePacked(parts));
        return keccak256(abi.encode(kind, client, order.minOdds, order.amount, order.nonce, bets));
    }

    function hashClientData(ClientData memory data) private pure returns (bytes32) {
        return keccak256(
            bytes.concat(
                abi.encode(keccak256(bytes(CLIENT_DATA)), keccak256(bytes(data.attention))),
                abi.encode(data.affiliate, data.core, data.expiresAt, data.chainId, data.relayerFeeAmount),
                abi.encode(data.isFeeSponsored, data.isBetSponsored, data.isSponsoredBetReturnable)
            )
        );
    }
}
