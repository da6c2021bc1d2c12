<?php

namespace Shop;

function money(int $cents): string
{
    return number_format($cents / 100, 2);
}
