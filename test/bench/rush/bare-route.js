// The yardstick: Express and pg, storing the body of a submission and nothing else.
import express from 'express';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: Number(process.env.POOL_SIZE) });
const server = express()
  .put('/api/v1/auctions/:auctionId/ladder', express.json(), async (request, response) => {
    const { rows } = await pool.query('INSERT INTO bare (body) VALUES ($1) RETURNING id AS version', [
      request.body,
    ]);
    response.json(rows[0]);
  })
  .listen(0, '127.0.0.1', () => process.send?.(server.address()));
server.keepAliveTimeout = 0;
