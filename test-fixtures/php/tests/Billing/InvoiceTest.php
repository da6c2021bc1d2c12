<?php

namespace Shop\Tests\Billing;

use PHPUnit\Framework\TestCase;
use Shop\Billing\{Invoice, Status};

use function Shop\money;

/** @covers \Shop\Billing\Invoice */
final class InvoiceTest extends TestCase
{
    public function testAddsItsLines(): void
    {
        $this->assertSame('3.50', money((new Invoice([100, 250]))->total()));
    }

    /** @test */
    public function labelsItsStatus(): void
    {
        $this->assertSame('Paid', Status::Paid->label());
    }
}
