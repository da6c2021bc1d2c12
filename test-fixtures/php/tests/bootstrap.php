<?php

require_once __DIR__ . '/../src/functions.php';

spl_autoload_register(static function (string $class): void {
    $file = dirname(__DIR__) . '/src/' . strtr(substr($class, strlen('Shop\\')), '\\', '/') . '.php';
    if (is_file($file)) {
        require_once $file;
    }
});
