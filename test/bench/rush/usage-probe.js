// Preloaded into a measured process, which then tells its parent on request what it has used.
process.on('message', () => process.send?.(process.resourceUsage()));
process.channel?.unref();
