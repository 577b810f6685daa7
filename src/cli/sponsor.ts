export async function withdrawFromSponsor(_amount: string, _address: string): Promise<void> {}
