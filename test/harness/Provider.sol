// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

interface Coin {
    function transfer(address to, uint256 amount) external returns (bool);
    function deposit() external payable;
}

interface Pool {
    function token0() external view returns (Coin);
    function token1() external view returns (Coin);
    function initialize(uint160 rootOfPrice) external;
    function mint(address owner, int24 lowest, int24 highest, uint128 liquidity, bytes calldata data) external;
}

/// Gives a Uniswap v3 pool its first price, and liquidity at every price.
contract Provider {
    function wrap(Coin wrapped) external {
        wrapped.deposit{value: address(this).balance}();
    }

    function open(Pool pool, uint160 rootOfPrice, uint128 liquidity) external {
        pool.initialize(rootOfPrice);
        pool.mint(address(this), -887_270, 887_270, liquidity, "");
    }

    function uniswapV3MintCallback(uint256 owed0, uint256 owed1, bytes calldata) external {
        Pool(msg.sender).token0().transfer(msg.sender, owed0);
        Pool(msg.sender).token1().transfer(msg.sender, owed1);
    }
}
