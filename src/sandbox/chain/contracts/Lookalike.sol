// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// A worthless token that passes for USDT with anyone who goes by the name.
contract Lookalike {
    string public constant name = "USDT";
    string public constant symbol = "USDT";
    uint8 public constant decimals = 6;

    mapping(address => uint256) public balanceOf;

    event Transfer(address indexed from, address indexed to, uint256 value);

    /// The sender needs no balance.
    function transfer(address to, uint256 value) external returns (bool) {
        balanceOf[to] += value;
        emit Transfer(msg.sender, to, value);
        return true;
    }
}
