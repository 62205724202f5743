<?php
// Echo route for PHP: `php -d display_errors=0 -S 127.0.0.1:PORT echo.php`.
// The manual's FAQ "How do I create arrays in a HTML form?" promises `append`, `indices` and
// `brackets`, and "Uploading multiple files" extends them to files. "Variables From External
// Sources" says that dots and spaces in names become underscores.

declare(strict_types=1);

// $_FILES has a tree for each property of the files. This walks them together, into the form.
function place(mixed &$slot, mixed $name, mixed $type, mixed $path, mixed $error): void
{
    if (is_array($error)) {
        $slot = is_array($slot) ? $slot : ($slot === null ? [] : [$slot]);
        foreach ($error as $key => $inner) {
            place($slot[$key], $name[$key], $type[$key], $path[$key], $inner);
        }
        // A file input that was left empty has no place.
        $slot = array_filter($slot, fn (mixed $value): bool => $value !== null && $value !== []);
    } elseif ($error === UPLOAD_ERR_OK) {
        $body = base64_encode(file_get_contents($path));
        $file = (object) ['name' => $name, 'type' => $type, 'body' => $body];
        $slot = $slot === null ? $file : [$slot, $file];
    } elseif ($error !== UPLOAD_ERR_NO_FILE) {
        http_response_code(400);
        exit("upload error $error");
    }
}

$form = $_POST;
$tree = fn (string $property): array => array_map(fn (array $file): mixed => $file[$property], $_FILES);
place($form, $tree('name'), $tree('type'), $tree('tmp_name'), $tree('error'));
header('Content-Type: application/json');
echo json_encode((object) $form, JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR);
