<?php

namespace Shop\Billing;

use Shop\Support\Sums;

final class Invoice
{
    use Sums;

    public function __construct(private array $lines)
    {
    }

    public function total(): int
    {
        return $this->sum(...$this->lines);
    }
}
