export async function bundlePage() {}
