import { apiKeyPageSchema, apiKeyQuerySchema, issuedApiKeySchema, newApiKeySchema } from '../api-keys';
import { passwordChangeSchema } from '../passwords';
import { IN_PERSON, type RouteTable } from '../route';
import { authenticatorKeySchema, confirmationSchema, proofSchema } from '../second-factor';

export const ownAccountRoutes = {
  changePassword: {
    method: 'PUT',
    path: '/account/password',
    summary: 'Change your password, which ends your other sessions',
    ...IN_PERSON,
    body: passwordChangeSchema,
  },
  beginSecondFactor: {
    method: 'POST',
    path: '/account/second-factor/begin',
    summary: 'Get a key for an authenticator app. It holds once it is confirmed',
    ...IN_PERSON,
    beforeSecondFactor: true,
    body: proofSchema,
    reply: authenticatorKeySchema,
  },
  confirmSecondFactor: {
    method: 'POST',
    path: '/account/second-factor/confirm',
    summary: 'Confirm the key with a code, which ends your other sessions',
    ...IN_PERSON,
    beforeSecondFactor: true,
    body: confirmationSchema,
  },
  removeSecondFactor: {
    method: 'POST',
    path: '/account/second-factor/remove',
    summary: 'Do without an authenticator app, unless it is compulsory',
    ...IN_PERSON,
    body: proofSchema,
  },
  listApiKeys: {
    method: 'GET',
    path: '/api-keys',
    summary: "A trader's own API keys. For an administrator, all of the company's",
    ...IN_PERSON,
    query: apiKeyQuerySchema,
    reply: apiKeyPageSchema,
  },
  createApiKey: {
    method: 'POST',
    path: '/api-keys',
    summary: 'Create an API key that reads and bids in your name',
    ...IN_PERSON,
    body: newApiKeySchema,
    reply: issuedApiKeySchema,
    status: 201,
  },
  revokeApiKey: { method: 'DELETE', path: '/api-keys/:keyId', summary: 'Revoke an API key', ...IN_PERSON },
} as const satisfies RouteTable;
