// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./Core.sol";
import "./USDT.sol";

contract LP is Owned {
    address public constant token = USDT_ADDRESS;
    address public constant relayer = RELAYER_ADDRESS;
    /// The real pool keeps more books than this one, and a bet costs about this much to claim from it.
    uint256 private constant GAS_PER_CLAIM = 60_000;

    event BettorWin(address indexed core, address indexed bettor, uint256 tokenId, uint256 amount);

    error IncorrectRelayer();
    error UnknownCore();

    function betOrder(Order calldata order) external {
        require(msg.sender == RELAYER_ADDRESS, IncorrectRelayer());
        known(order.clientData.core).putOrder(order);
    }

    function viewPayout(address core, uint256 tokenId) external view returns (uint128) {
        return known(core).viewPayout(tokenId);
    }

    /// Anyone may call: the money goes to whoever holds the bet.
    function withdrawPayout(address core, uint256 tokenId) public returns (uint128) {
        uint256 gasAtStart = gasleft();
        (address holder, uint128 amount) = known(core).resolvePayout(tokenId);
        if (amount > 0) USDT(USDT_ADDRESS).transfer(holder, amount);
        emit BettorWin(core, holder, tokenId, amount);
        while (gasAtStart - gasleft() < GAS_PER_CLAIM) {}
        return amount;
    }

    function withdrawPayouts(address core, uint256[] calldata tokenIds) external {
        for (uint256 i; i < tokenIds.length; i++) withdrawPayout(core, tokenIds[i]);
    }

    function known(address core) private pure returns (Core) {
        require(core == CORE_ADDRESS, UnknownCore());
        return Core(core);
    }
}
