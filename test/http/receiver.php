<?php
// Stands in for a CMS behind `gump serve --forward`. It writes what it has read to received.json, in its working folder.

$raw = file_get_contents('php://input');
$isJson = $_SERVER['CONTENT_TYPE'] === 'application/json';
$fields = $isJson ? json_decode($raw, true) : $_POST;

$key = base64_decode(getenv('GUMP_FORWARD_SECRET'));
$signed = "{$_SERVER['HTTP_WEBHOOK_ID']}.{$_SERVER['HTTP_WEBHOOK_TIMESTAMP']}.$raw";
$signature = 'v1,' . base64_encode(hash_hmac('sha256', $signed, $key, true));

if ($fields['title'] === 'Taken') {
    http_response_code(422);
    exit(json_encode(['errors' => ['title' => ['That title is taken.']]]));
}
if ($fields['title'] === 'Crash') {
    http_response_code(500);
    exit;
}

$cover = $_FILES['cover'] ?? null;
file_put_contents('received.json', json_encode([
    'path' => $_SERVER['REQUEST_URI'],
    'fields' => $fields,
    'cover' => $cover ? [$cover['name'], $cover['type'], hash_file('sha256', $cover['tmp_name'])] : null,
    'session' => $_COOKIE['session'] ?? null,
    'forwarded' => $_SERVER['HTTP_FORWARDED'],
    'isSigned' => hash_equals($signature, $_SERVER['HTTP_WEBHOOK_SIGNATURE']),
]));
http_response_code(201);
