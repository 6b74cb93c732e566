-- AlterTable
ALTER TABLE "LadderVersion" ADD COLUMN     "signature" TEXT NOT NULL,
ADD COLUMN     "signingKey" TEXT NOT NULL,
ADD COLUMN     "stampsHash" TEXT NOT NULL;

-- AlterTable
ALTER TABLE "Result" ADD COLUMN     "entryHashes" TEXT[],
ADD COLUMN     "signature" TEXT NOT NULL,
ADD COLUMN     "signingKey" TEXT NOT NULL,
ADD COLUMN     "statement" TEXT NOT NULL;

-- CreateTable
CREATE TABLE "SigningKey" (
    "number" INTEGER NOT NULL,
    "publicKey" TEXT NOT NULL,
    "privateKey" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "previousKey" TEXT,
    "signature" TEXT NOT NULL,
    "endorsement" TEXT,

    CONSTRAINT "SigningKey_pkey" PRIMARY KEY ("number")
);

-- CreateIndex
CREATE UNIQUE INDEX "SigningKey_publicKey_key" ON "SigningKey"("publicKey");
