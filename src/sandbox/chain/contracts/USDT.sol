// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./Shared.sol";

/// On BNB Chain it has 18 decimals, as USDT and USDC do there.
abstract contract Stablecoin {
    uint256 public totalSupply;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    event Transfer(address indexed from, address indexed to, uint256 value);
    event Approval(address indexed owner, address indexed spender, uint256 value);

    function decimals() external view returns (uint8) {
        return block.chainid == 56 ? 18 : 6;
    }

    function mint(address to, uint256 value) external {
        require(msg.sender == OPERATOR, OnlyOracle(msg.sender));
        totalSupply += value;
        balanceOf[to] += value;
        emit Transfer(address(0), to, value);
    }

    function approve(address spender, uint256 value) external returns (bool) {
        allowance[msg.sender][spender] = value;
        emit Approval(msg.sender, spender, value);
        return true;
    }

    function transfer(address to, uint256 value) external returns (bool) {
        move(msg.sender, to, value);
        return true;
    }

    /// As on Polygon, even the maximum allowance is reduced.
    function transferFrom(address from, address to, uint256 value) external returns (bool) {
        move(from, to, value);
        require(allowance[from][msg.sender] >= value, "ERC20: transfer amount exceeds allowance");
        allowance[from][msg.sender] -= value;
        emit Approval(from, msg.sender, allowance[from][msg.sender]);
        return true;
    }

    function move(address from, address to, uint256 value) private {
        require(to != address(0), "ERC20: transfer to the zero address");
        require(to != address(this), "ERC20: transfer to the contract address");
        require(balanceOf[from] >= value, "ERC20: transfer amount exceeds balance");
        balanceOf[from] -= value;
        balanceOf[to] += value;
        emit Transfer(from, to, value);
    }
}

contract USDT is Stablecoin {
    string public constant name = "USDT0";
    string public constant symbol = "USDT0";
}

/// It serves for USDC.e too, which also calls itself USDC.
contract USDC is Stablecoin {
    string public constant name = "USD Coin";
    string public constant symbol = "USDC";
}
