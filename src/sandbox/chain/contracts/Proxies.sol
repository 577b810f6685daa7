// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./Shared.sol";

abstract contract Proxy {
    function forward(address target) internal {
        assembly {
            calldatacopy(0, 0, calldatasize())
            let ok := delegatecall(gas(), target, 0, calldatasize(), 0, 0)
            returndatacopy(0, 0, returndatasize())
            if ok { return(0, returndatasize()) }
            revert(0, returndatasize())
        }
    }

    function load(bytes32 slot) internal view returns (address value) {
        assembly {
            value := sload(slot)
        }
    }

    function store(bytes32 slot, address value) internal {
        assembly {
            sstore(slot, value)
        }
    }
}

/// The kind that Polygon's bridged tokens use. It leaves the EIP-1967 slots empty.
contract MaticProxy is Proxy {
    bytes32 private constant IMPLEMENTATION = keccak256("matic.network.proxy.implementation");

    event ProxyUpdated(address indexed _new, address indexed _old);

    fallback() external payable {
        forward(implementation());
    }

    function updateImplementation(address next) external {
        require(msg.sender == proxyOwner(), "NOT_OWNER");
        emit ProxyUpdated(next, implementation());
        store(IMPLEMENTATION, next);
    }

    function implementation() public view returns (address) {
        return load(IMPLEMENTATION);
    }

    function proxyOwner() public view returns (address) {
        return load(keccak256("matic.network.proxy.owner"));
    }
}

/// EIP-1967. It has no getters, and its admin can only upgrade it.
contract TransparentProxy is Proxy {
    bytes32 private constant IMPLEMENTATION = bytes32(uint256(keccak256("eip1967.proxy.implementation")) - 1);
    bytes32 private constant ADMIN = bytes32(uint256(keccak256("eip1967.proxy.admin")) - 1);

    event Upgraded(address indexed implementation);

    error ProxyDeniedAdminAccess();

    fallback() external payable {
        if (msg.sender != load(ADMIN)) forward(load(IMPLEMENTATION));
        require(msg.sig == Upgradable.upgradeTo.selector, ProxyDeniedAdminAccess());
        address next = abi.decode(msg.data[4:], (address));
        store(IMPLEMENTATION, next);
        emit Upgraded(next);
    }
}

interface Upgradable {
    function upgradeTo(address implementation) external;
}

contract ProxyAdmin is Owned {
    error OwnableUnauthorizedAccount(address account);

    function upgrade(Upgradable proxy, address implementation) external {
        require(msg.sender == owner, OwnableUnauthorizedAccount(msg.sender));
        proxy.upgradeTo(implementation);
    }
}
