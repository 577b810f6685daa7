// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./Shared.sol";

contract VaultRegistry {
    mapping(address => bool) public vaults;

    function add(address vault) external {
        require(msg.sender == OPERATOR, OnlyOracle(msg.sender));
        vaults[vault] = true;
    }
}

/// As much of a StakeWise vault as a staker meets. A share is worth 1.05 ETH, so that the two are never confused.
contract StakingVault {
    struct Harvest {
        bytes32 rewardsRoot;
        int160 reward;
        uint160 unlockedMevReward;
        bytes32[] proof;
    }

    uint256 private constant CLAIM_DELAY = 15 hours;
    uint256 private constant CAPACITY = 1000 ether;

    mapping(address => uint256) public getShares;
    mapping(address => uint128) public osTokenPositions;
    bool public isStateUpdateRequired;
    bytes32 private rewardsRoot;
    uint256 private queuedTickets;
    uint256 private exitedTickets;
    mapping(bytes32 => uint256) private requests;

    event Deposited(address indexed caller, address indexed receiver, uint256 assets, uint256 shares, address referrer);
    event ExitQueueEntered(address indexed owner, address indexed receiver, uint256 positionTicket, uint256 shares);
    event ExitedAssetsClaimed(address indexed receiver, uint256 prevPositionTicket, uint256 newPositionTicket, uint256 withdrawnAssets);

    error NotHarvested();
    error InvalidProof();
    error InvalidAssets();
    error CapacityExceeded();
    error ExitRequestNotProcessed();
    error LowLtv();

    modifier onlyOperator() {
        require(msg.sender == OPERATOR, OnlyOracle(msg.sender));
        _;
    }

    function requireHarvest(bytes32 root) external onlyOperator {
        rewardsRoot = root;
        isStateUpdateRequired = true;
    }

    function setDebt(address staker, uint128 debt) external onlyOperator {
        osTokenPositions[staker] = debt;
    }

    /// Lets this share of what is waiting in the queue be collected.
    function releaseExits(uint256 percent) external onlyOperator {
        exitedTickets += ((queuedTickets - exitedTickets) * percent) / 100;
    }

    function convertToAssets(uint256 shares) public pure returns (uint256) {
        return (shares * 105) / 100;
    }

    function updateState(Harvest calldata harvest) public {
        bytes32 node = keccak256(bytes.concat(keccak256(abi.encode(address(this), harvest.reward, harvest.unlockedMevReward))));
        for (uint256 i = 0; i < harvest.proof.length; i++) {
            bytes32 sibling = harvest.proof[i];
            node = node < sibling ? keccak256(abi.encode(node, sibling)) : keccak256(abi.encode(sibling, node));
        }
        require(node == harvest.rewardsRoot && node == rewardsRoot, InvalidProof());
        isStateUpdateRequired = false;
    }

    function deposit(address receiver, address referrer) public payable {
        require(!isStateUpdateRequired, NotHarvested());
        require(msg.value > 0, InvalidAssets());
        require(address(this).balance <= CAPACITY, CapacityExceeded());
        uint256 shares = (msg.value * 100 + 104) / 105;
        getShares[receiver] += shares;
        emit Deposited(msg.sender, receiver, msg.value, shares, referrer);
    }

    function updateStateAndDeposit(address receiver, address referrer, Harvest calldata harvest) external payable {
        updateState(harvest);
        deposit(receiver, referrer);
    }

    function enterExitQueue(uint256 shares, address receiver) external {
        getShares[msg.sender] -= shares;
        if (osTokenPositions[msg.sender] > 0) {
            require(!isStateUpdateRequired, NotHarvested());
            require(convertToAssets(getShares[msg.sender]) >= osTokenPositions[msg.sender], LowLtv());
        }
        requests[keccak256(abi.encode(receiver, block.timestamp, queuedTickets))] = shares;
        emit ExitQueueEntered(msg.sender, receiver, queuedTickets, shares);
        queuedTickets += shares;
    }

    function getExitQueueIndex(uint256 ticket) external view returns (int256) {
        return ticket < exitedTickets ? int256(0) : -1;
    }

    function calculateExitedAssets(address receiver, uint256 ticket, uint256 timestamp, uint256)
        public
        view
        returns (uint256 left, uint256 exited, uint256 assets)
    {
        uint256 asked = requests[keccak256(abi.encode(receiver, timestamp, ticket))];
        uint256 released = exitedTickets > ticket ? exitedTickets - ticket : 0;
        exited = asked < released ? asked : released;
        return (asked - exited, exited, convertToAssets(exited));
    }

    /// What is not ready yet stays in the queue, under a new ticket.
    function claimExitedAssets(uint256 ticket, uint256 timestamp, uint256 index) external {
        (uint256 left, uint256 exited, uint256 assets) = calculateExitedAssets(msg.sender, ticket, timestamp, index);
        require(exited > 0 && block.timestamp >= timestamp + CLAIM_DELAY, ExitRequestNotProcessed());
        delete requests[keccak256(abi.encode(msg.sender, timestamp, ticket))];
        uint256 newTicket = left > 0 ? ticket + exited : 0;
        if (left > 0) requests[keccak256(abi.encode(msg.sender, timestamp, newTicket))] = left;
        emit ExitedAssetsClaimed(msg.sender, ticket, newTicket, assets);
        (bool paid,) = msg.sender.call{value: assets}("");
        require(paid, InvalidAssets());
    }

    function multicall(bytes[] calldata calls) external {
        for (uint256 i = 0; i < calls.length; i++) {
            (bool done, bytes memory reason) = address(this).delegatecall(calls[i]);
            if (!done) {
                assembly {
                    revert(add(reason, 32), mload(reason))
                }
            }
        }
    }
}
