<?php
// Lists declarations with PHP's tokenizer and nikic/PHP-Parser, which comes with the system's PHPUnit.

use PhpParser\Node;
use PhpParser\Node\Stmt;

require 'PhpParser/autoload.php';

function methodsOf(Stmt\ClassLike $type): Generator
{
    foreach ($type->getMethods() as $method) {
        yield $method->name;
    }
    foreach ($type->getTraitUses() as $use) {
        foreach ($use->adaptations as $adaptation) {
            if ($adaptation instanceof Stmt\TraitUseAdaptation\Alias) {
                yield $adaptation->newName ?? $adaptation->method;
            }
        }
    }
}

function entriesOf(mixed $node): Generator
{
    if ($node instanceof Stmt\Function_) {
        yield ['name' => (string) $node->name];
    } elseif ($node instanceof Stmt\ClassLike) {
        if ($node->name) {
            yield ['name' => (string) $node->name];
            foreach (methodsOf($node) as $name) {
                yield ['owner' => (string) $node->name, 'name' => (string) $name];
            }
        }
    } elseif (is_array($node) || $node instanceof Stmt) {
        foreach ($node instanceof Node ? get_object_vars($node) : $node as $child) {
            yield from entriesOf($child);
        }
    }
}

$factory = new PhpParser\ParserFactory();
$parser = method_exists($factory, 'createForHostVersion') ? $factory->createForHostVersion() : $factory->create($factory::PREFER_PHP7);
$result = ['entries' => [], 'unreadable' => []];
foreach (json_decode(stream_get_contents(STDIN)) as $path) {
    try {
        foreach (entriesOf($parser->parse(file_get_contents($path))) as $entry) {
            $result['entries'][] = ['path' => $path] + $entry;
        }
    } catch (PhpParser\Error) {
        $result['unreadable'][] = $path;
    }
}
echo json_encode($result, JSON_INVALID_UTF8_SUBSTITUTE);
