// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "@openzeppelin/contracts/access/Ownable.sol";
import "@openzeppelin/contracts/access/extensions/AccessControlEnumerable.sol";
import "@openzeppelin/contracts/proxy/utils/UUPSUpgradeable.sol";
import "@openzeppelin/contracts/token/ERC20/ERC20.sol";

contract Coin is ERC20 {
    constructor(string memory name, string memory symbol) ERC20(name, symbol) {
        _mint(msg.sender, 1e24);
    }

    function setUp() external {}

    function refuse(string calldata reason) external pure {
        revert(reason);
    }
}

contract Owned is Ownable(msg.sender) {}

contract Upgradable is UUPSUpgradeable, Ownable(msg.sender) {
    function setUp(address first) external {
        _transferOwnership(first);
    }

    function _authorizeUpgrade(address) internal override onlyOwner {}
}

contract Listed is AccessControlEnumerable {
    constructor(address admin) {
        _grantRole(DEFAULT_ADMIN_ROLE, admin);
        _setRoleAdmin(keccak256("MINTER_ROLE"), keccak256("MANAGER_ROLE"));
    }
}

/// The getters of Gnosis's MultiSigWallet.
contract MultiSig {
    address[] private owners;
    uint256 public required = 2;

    constructor(address[] memory all) {
        owners = all;
    }

    function getOwners() external view returns (address[] memory) {
        return owners;
    }
}

contract AnswersAnything {
    fallback(bytes calldata) external returns (bytes memory) {
        return abi.encode(1);
    }
}

contract BurnsGas {
    fallback() external {
        while (true) {}
    }
}
