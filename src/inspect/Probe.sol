// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Never deployed. It runs as the creation code of an eth_call, and returns its findings in place of code.
/// probe-code.ts holds it compiled, and `npx tsx test/inspect/compile-contracts.ts` writes that file.
contract Probe {
    struct Question {
        bytes data;
        uint256 maxBytes;
    }

    struct Finding {
        uint256 codeSize;
        bytes codeHead;
        bool delegates;
        bytes[] answers;
    }

    /// Enough for a Safe to list 100 owners.
    uint256 private constant CALL_GAS = 300_000;
    uint256 private constant TARGET_GAS = 15_000_000;
    uint256 private constant HEAD_BYTES = 256;
    /// What creation code returns may be 24,576 bytes at most.
    uint256 private constant REPLY_BYTES = 24_000;

    /// Puts every question to each target in turn, and stops early when the reply is full or gas runs low.
    constructor(address[] memory targets, Question[] memory questions) {
        Finding[] memory findings = new Finding[](targets.length);
        uint256 count;
        for (uint256 used; count < targets.length; count++) {
            if (count > 0 && gasleft() < TARGET_GAS) break;
            findings[count] = examine(targets[count], questions);
            used += abi.encode(findings[count]).length;
            if (used > REPLY_BYTES) break;
        }
        assembly {
            mstore(findings, count)
        }
        bytes memory reply = abi.encode(findings);
        assembly {
            return(add(reply, 32), mload(reply))
        }
    }

    function examine(address target, Question[] memory questions) private view returns (Finding memory finding) {
        bytes memory code = target.code;
        if (code.length == 0) return finding;
        finding.codeSize = code.length;
        finding.delegates = delegates(code);
        if (code.length > HEAD_BYTES) {
            assembly {
                mstore(code, HEAD_BYTES)
            }
        }
        finding.codeHead = code;
        finding.answers = new bytes[](questions.length);
        for (uint256 i; i < questions.length; i++) finding.answers[i] = ask(target, questions[i]);
    }

    /// Empty for a revert, and cut to `maxBytes`.
    function ask(address target, Question memory question) private view returns (bytes memory answer) {
        // A call that we starved of gas must not pass for a missing function.
        require(gasleft() > CALL_GAS * 2);
        bytes memory data = question.data;
        answer = new bytes(question.maxBytes);
        assembly {
            let ok := staticcall(CALL_GAS, target, add(data, 32), mload(data), add(answer, 32), mload(answer))
            if lt(returndatasize(), mload(answer)) { mstore(answer, returndatasize()) }
            if iszero(ok) { mstore(answer, 0) }
        }
    }

    /// Whether a DELEGATECALL is there to be run: outside PUSH data, and not between a halt and the next JUMPDEST.
    function delegates(bytes memory code) private pure returns (bool found) {
        assembly {
            // One bit an opcode: STOP, JUMP, RETURN, REVERT and INVALID.
            let halts := or(or(1, shl(0x56, 1)), or(shl(0xf3, 1), shl(0xfd, 3)))
            let live := 1
            let end := add(add(code, 32), mload(code))
            for { let p := add(code, 32) } lt(p, end) { p := add(p, 1) } {
                let op := byte(0, mload(p))
                if lt(sub(op, 0x60), 32) {
                    p := add(p, sub(op, 0x5f))
                    continue
                }
                if and(live, eq(op, 0xf4)) {
                    found := 1
                    break
                }
                live := or(eq(op, 0x5b), gt(live, and(shr(op, halts), 1)))
            }
        }
    }
}
