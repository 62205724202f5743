<?php
// Adapter for PHP's parse_str, with its default settings. The manual's FAQ "How do I create arrays
// in a HTML form?" promises `append`, `indices` and `brackets`. "Variables From External Sources"
// says that dots and spaces in names become underscores.

declare(strict_types=1);

// Standard output belongs to the protocol, and parse_str warns when it reaches a cap.
ini_set('display_errors', 'stderr');

const HELLO = [
    'protocol' => 1,
    'name' => 'php-parse-str',
    'version' => PHP_MAJOR_VERSION . '.' . PHP_MINOR_VERSION,
    'ops' => ['web-forms.urlencoded'],
    'notations' => ['append', 'indices', 'brackets'],
    'without' => ['dots-in-names', 'spaces-in-names'],
];

/** @return array{json: string} */
function parse(string $body): array
{
    parse_str($body, $form);
    // PHP's strings are bytes, and JSON carries only text.
    return ['json' => json_encode((object) $form, JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR)];
}

// The function never refuses, so nothing is caught: an exception is a crash.
while (($line = fgets(STDIN)) !== false) {
    $request = json_decode($line, true, flags: JSON_THROW_ON_ERROR);
    $ok = $request['op'] === 'hello' ? HELLO : parse($request['input']['body']);
    echo json_encode(['id' => $request['id'], 'ok' => $ok], JSON_THROW_ON_ERROR) . "\n";
}
