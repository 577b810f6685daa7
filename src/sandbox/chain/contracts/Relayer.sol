// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./LP.sol";

contract Relayer is Owned {
    address public constant lp = LP_ADDRESS;

    /// The caller's role stands in for the oracle's signature over the odds.
    function betFor(Order calldata order) external {
        require(msg.sender == OPERATOR, OnlyOracle(msg.sender));
        USDT usdt = USDT(USDT_ADDRESS);
        uint256 fee = order.clientData.relayerFeeAmount;
        usdt.transferFrom(order.betOwner, address(this), order.amount + fee);
        usdt.transfer(LP_ADDRESS, order.amount);
        if (fee > 0) usdt.transfer(msg.sender, fee);
        LP(LP_ADDRESS).betOrder(order);
    }
}
