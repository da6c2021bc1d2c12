<?php

namespace Shop\Support;

trait Sums
{
    public function sum(int ...$amounts): int
    {
        return array_sum($amounts);
    }
}
