// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

interface Token {
    function balanceOf(address owner) external view returns (uint256);
}

/// Never deployed. It runs as the creation code of an eth_call, and returns its answer in place of code: the block's
/// number, and for each wallet a hash of its balances, which is zero if it holds nothing.
/// balance-digests-code.ts holds it compiled, and `npx tsx test/inspect/compile-contracts.ts` writes that file.
contract BalanceDigests {
    constructor(Token[] memory tokens, address[] memory wallets) {
        bytes32[] memory digests = new bytes32[](wallets.length);
        for (uint256 w = 0; w < wallets.length; w++) {
            bytes32 digest = bytes32(wallets[w].balance);
            for (uint256 t = 0; t < tokens.length; t++) {
                uint256 balance = tokens[t].balanceOf(wallets[w]);
                if (balance > 0) digest = keccak256(abi.encode(digest, t, balance));
            }
            digests[w] = digest;
        }
        bytes memory answer = abi.encode(block.number, digests);
        assembly {
            return(add(answer, 32), mload(answer))
        }
    }
}
