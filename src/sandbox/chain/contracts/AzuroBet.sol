// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./Shared.sol";

contract AzuroBet is Owned {
    uint256 public totalSupply;
    mapping(uint256 => address) private owners;
    mapping(address => mapping(address => bool)) public isApprovedForAll;
    mapping(address => uint256) public balanceOf;

    event ApprovalForAll(address indexed owner, address indexed operator, bool approved);
    event Transfer(address indexed from, address indexed to, uint256 indexed tokenId);

    error ERC721InsufficientApproval(address operator, uint256 tokenId);
    error ERC721InvalidReceiver(address receiver);
    error ERC721NonexistentToken(uint256 tokenId);
    error OnlyCore();

    function mint(address to) external returns (uint256 tokenId) {
        require(msg.sender == CORE_ADDRESS, OnlyCore());
        tokenId = ++totalSupply;
        owners[tokenId] = to;
        balanceOf[to] += 1;
        emit Transfer(address(0), to, tokenId);
    }

    function setApprovalForAll(address operator, bool approved) external {
        isApprovedForAll[msg.sender][operator] = approved;
        emit ApprovalForAll(msg.sender, operator, approved);
    }

    function transferFrom(address from, address to, uint256 tokenId) external {
        bool allowed = from == msg.sender || isApprovedForAll[from][msg.sender];
        require(allowed && from == ownerOf(tokenId), ERC721InsufficientApproval(msg.sender, tokenId));
        require(to != address(0), ERC721InvalidReceiver(to));
        owners[tokenId] = to;
        balanceOf[from] -= 1;
        balanceOf[to] += 1;
        emit Transfer(from, to, tokenId);
    }

    function ownerOf(uint256 tokenId) public view returns (address holder) {
        holder = owners[tokenId];
        require(holder != address(0), ERC721NonexistentToken(tokenId));
    }
}
