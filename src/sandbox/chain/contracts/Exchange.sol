// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import "./USDT.sol";

// What the bot uses of Uniswap v3, with its revert reasons. Each pool has one price, which no trade moves.

address constant ROUTER_ADDRESS = 0x68b3465833fb72A70ecDF485E0e4C7bD8665Fc45;
address constant WPOL_ADDRESS = 0x0d500B1d8E8eF31E21C99d1Db9A6444d3ADf1270;

contract SwapPool {
    function pay(Stablecoin token, address to, uint256 amount) external {
        require(msg.sender == ROUTER_ADDRESS);
        token.transfer(to, amount);
    }
}

contract SwapRouter {
    struct Trade {
        address tokenIn;
        address tokenOut;
        uint24 fee;
        address recipient;
        uint256 amountIn;
        uint256 amountOutMinimum;
        uint160 sqrtPriceLimitX96;
    }

    struct Pool {
        address account;
        uint24 fee;
        /// USDT's base units for 10^18 base units of the other token.
        uint256 price;
    }

    mapping(address => Pool) private pools;
    uint256 private wrapped;

    function setPool(address token, address account, uint24 fee, uint256 price) external {
        require(msg.sender == OPERATOR, OnlyOracle(msg.sender));
        pools[token] = Pool(account, fee, price);
    }

    function quote(address tokenIn, address tokenOut, uint24 fee, uint256 amountIn)
        public
        view
        returns (uint256 amountOut, address account)
    {
        Pool memory pool = pools[tokenIn == USDT_ADDRESS ? tokenOut : tokenIn];
        require(pool.price > 0 && pool.fee == fee && (tokenIn == USDT_ADDRESS || tokenOut == USDT_ADDRESS));
        uint256 net = amountIn * (1e6 - fee) / 1e6;
        return (tokenIn == USDT_ADDRESS ? net * 1e18 / pool.price : net * pool.price / 1e18, pool.account);
    }

    function exactInputSingle(Trade calldata trade) external payable returns (uint256) {
        (uint256 amountOut, address pool) = quote(trade.tokenIn, trade.tokenOut, trade.fee, trade.amountIn);
        if (trade.tokenIn == WPOL_ADDRESS) {
            require(msg.value >= trade.amountIn, "STF");
        } else {
            try Stablecoin(trade.tokenIn).transferFrom(msg.sender, pool, trade.amountIn) {}
            catch {
                revert("STF");
            }
        }
        require(amountOut >= trade.amountOutMinimum, "Too little received");
        bool isKept = trade.recipient == address(2);
        SwapPool(pool).pay(Stablecoin(trade.tokenOut), isKept ? address(this) : trade.recipient, amountOut);
        if (isKept && trade.tokenOut == WPOL_ADDRESS) wrapped += amountOut;
        return amountOut;
    }

    function unwrapWETH9(uint256 amountMinimum, address recipient) external payable {
        uint256 amount = wrapped;
        require(amount >= amountMinimum, "Insufficient WETH9");
        wrapped = 0;
        payable(recipient).transfer(amount);
    }

    function multicall(uint256 deadline, bytes[] calldata data) external payable returns (bytes[] memory results) {
        require(block.timestamp <= deadline, "Transaction too old");
        results = new bytes[](data.length);
        for (uint256 i; i < data.length; i++) {
            (bool succeeded, bytes memory result) = address(this).delegatecall(data[i]);
            if (!succeeded) {
                assembly {
                    revert(add(result, 32), mload(result))
                }
            }
            results[i] = result;
        }
    }
}

contract SwapQuoter {
    struct Question {
        address tokenIn;
        address tokenOut;
        uint256 amountIn;
        uint24 fee;
        uint160 sqrtPriceLimitX96;
    }

    function quoteExactInputSingle(Question calldata asked) external view returns (uint256, uint160, uint32, uint256) {
        (uint256 amountOut,) = SwapRouter(ROUTER_ADDRESS).quote(asked.tokenIn, asked.tokenOut, asked.fee, asked.amountIn);
        return (amountOut, 0, 0, 0);
    }
}
