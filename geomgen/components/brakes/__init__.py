"""What shoe and band brakes share: the duty, the drum, the lining and the heat."""
