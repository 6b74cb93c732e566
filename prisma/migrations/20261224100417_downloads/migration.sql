-- CreateTable
CREATE TABLE "Download" (
    "codeHash" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "mediaType" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Download_pkey" PRIMARY KEY ("codeHash")
);

-- CreateIndex
CREATE INDEX "Download_expiresAt_idx" ON "Download"("expiresAt");
