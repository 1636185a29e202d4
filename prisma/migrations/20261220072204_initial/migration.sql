-- CreateExtension
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- CreateEnum
CREATE TYPE "AdminState" AS ENUM ('locked', 'unlocked', 'shuttingDown');

-- CreateEnum
CREATE TYPE "RowState" AS ENUM ('active', 'notInService', 'notReady');

-- CreateEnum
CREATE TYPE "Root" AS ENUM ('published', 'draft');

-- CreateEnum
CREATE TYPE "OrderState" AS ENUM ('pending', 'armed', 'covered', 'failed', 'cancelled');

-- CreateEnum
CREATE TYPE "DriftKind" AS ENUM ('missing', 'extra', 'settings', 'missingRow', 'unknownRow');

-- CreateEnum
CREATE TYPE "ChangeStatus" AS ENUM ('scheduled', 'running', 'confirmed', 'partial', 'failed', 'cancelled');

-- CreateEnum
CREATE TYPE "TargetStatus" AS ENUM ('pending', 'confirmed', 'unchanged', 'failed', 'cancelled');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('viewer', 'operator', 'admin');

-- CreateTable
CREATE TABLE "Olt" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "port" INTEGER NOT NULL,
    "credentials" TEXT NOT NULL,
    "settings" JSONB NOT NULL DEFAULT '{}',
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "root" "Root",
    "features" JSONB,
    "system" JSONB,
    "uptimeTicks" BIGINT,
    "uptimeReadAt" TIMESTAMPTZ(3),
    "restartedAt" TIMESTAMPTZ(3),
    "lastAnswerAt" TIMESTAMPTZ(3),
    "unreachableSince" TIMESTAMPTZ(3),
    "unreachableReason" TEXT,
    "retryAt" TIMESTAMPTZ(3),
    "tuning" JSONB,
    "traffic" JSONB,
    "syncRequestedAt" TIMESTAMPTZ(3),
    "syncProgress" JSONB,
    "lastSyncStartedAt" TIMESTAMPTZ(3),
    "lastSyncEndedAt" TIMESTAMPTZ(3),
    "lastSyncError" TEXT,
    "cachedAt" TIMESTAMPTZ(3),
    "adoptedAt" TIMESTAMPTZ(3),
    "adoptedBitOrder" TEXT,
    "provenBitOrder" TEXT,
    "configurationLostAt" TIMESTAMPTZ(3),
    "nextEntryId" INTEGER NOT NULL DEFAULT 1,
    "watchAt" TIMESTAMPTZ(3),
    "clock" JSONB,
    "verifiedTimeFormat" TEXT,

    CONSTRAINT "Olt_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OltArchive" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "removedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "removedBy" TEXT NOT NULL,
    "channels" JSONB NOT NULL,

    CONSTRAINT "OltArchive_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ArchivedCustomer" (
    "archiveId" INTEGER NOT NULL,
    "onu" BIGINT NOT NULL,
    "port" BIGINT NOT NULL,
    "name" TEXT,
    "account" TEXT,
    "channels" TEXT[],
    "packages" TEXT[],
    "keptKeys" INTEGER[],
    "maxKbps" INTEGER,
    "maxStreams" INTEGER,
    "adminState" "AdminState",

    CONSTRAINT "ArchivedCustomer_pkey" PRIMARY KEY ("archiveId","onu","port")
);

-- CreateTable
CREATE TABLE "Channel" (
    "id" SERIAL NOT NULL,
    "address" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "number" INTEGER,
    "premium" BOOLEAN NOT NULL,

    CONSTRAINT "Channel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Placement" (
    "oltId" INTEGER NOT NULL,
    "channelId" INTEGER NOT NULL,
    "key" INTEGER NOT NULL,
    "networkPort" BIGINT,
    "vpi" INTEGER,
    "vci" INTEGER,
    "adminState" "AdminState",

    CONSTRAINT "Placement_pkey" PRIMARY KEY ("oltId","channelId")
);

-- CreateTable
CREATE TABLE "Package" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "channelIds" INTEGER[],

    CONSTRAINT "Package_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Customer" (
    "id" SERIAL NOT NULL,
    "oltId" INTEGER NOT NULL,
    "onu" BIGINT NOT NULL,
    "port" BIGINT NOT NULL,
    "name" TEXT,
    "account" TEXT,
    "grants" BYTEA NOT NULL,
    "packageIds" INTEGER[],
    "eventIds" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "keptKeys" BYTEA NOT NULL,
    "maxKbps" INTEGER,
    "maxStreams" INTEGER,
    "adminState" "AdminState",
    "portChange" TEXT,

    CONSTRAINT "Customer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PpvEvent" (
    "id" SERIAL NOT NULL,
    "title" TEXT NOT NULL,
    "channelId" INTEGER,
    "address" TEXT NOT NULL,
    "channelName" TEXT NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "stop" TIMESTAMPTZ(3) NOT NULL,
    "leadInMinutes" INTEGER NOT NULL,
    "overrunMinutes" INTEGER NOT NULL,
    "opensAt" TIMESTAMPTZ(3) NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "timeZone" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "createdBy" TEXT NOT NULL,
    "cancelledAt" TIMESTAMPTZ(3),

    CONSTRAINT "PpvEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PpvOrder" (
    "eventId" INTEGER NOT NULL,
    "customerId" INTEGER NOT NULL,
    "oltId" INTEGER NOT NULL,
    "oltName" TEXT NOT NULL,
    "onu" BIGINT NOT NULL,
    "port" BIGINT NOT NULL,
    "name" TEXT,
    "account" TEXT,
    "state" "OrderState" NOT NULL,
    "problem" TEXT,
    "orderedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "cancelledAt" TIMESTAMPTZ(3),
    "armedAt" TIMESTAMPTZ(3),
    "openedAt" TIMESTAMPTZ(3),
    "closedAt" TIMESTAMPTZ(3),

    CONSTRAINT "PpvOrder_pkey" PRIMARY KEY ("eventId","customerId")
);

-- CreateTable
CREATE TABLE "PpvRun" (
    "eventId" INTEGER NOT NULL,
    "oltId" INTEGER NOT NULL,
    "marginMs" INTEGER NOT NULL,
    "openCheckedAt" TIMESTAMPTZ(3),
    "closeCheckedAt" TIMESTAMPTZ(3),

    CONSTRAINT "PpvRun_pkey" PRIMARY KEY ("eventId","oltId")
);

-- CreateTable
CREATE TABLE "OwnTimedEntry" (
    "oltId" INTEGER NOT NULL,
    "entryId" INTEGER NOT NULL,
    "address" TEXT NOT NULL,
    "spans" JSONB NOT NULL,
    "seenAs" TEXT,
    "seenAt" TIMESTAMPTZ(3),
    "mendedAt" TIMESTAMPTZ(3),

    CONSTRAINT "OwnTimedEntry_pkey" PRIMARY KEY ("oltId","entryId")
);

-- CreateTable
CREATE TABLE "Interface" (
    "oltId" INTEGER NOT NULL,
    "ifIndex" BIGINT NOT NULL,
    "name" TEXT,
    "description" TEXT,
    "alias" TEXT,
    "type" INTEGER,
    "lineRate" BIGINT,
    "state" TEXT,

    CONSTRAINT "Interface_pkey" PRIMARY KEY ("oltId","ifIndex")
);

-- CreateTable
CREATE TABLE "ObservedChannel" (
    "oltId" INTEGER NOT NULL,
    "address" TEXT NOT NULL,
    "key" INTEGER NOT NULL,
    "networkPort" BIGINT,
    "vpi" INTEGER,
    "vci" INTEGER,
    "adminState" "AdminState",
    "rowState" "RowState",

    CONSTRAINT "ObservedChannel_pkey" PRIMARY KEY ("oltId","address")
);

-- CreateTable
CREATE TABLE "ObservedCustomer" (
    "oltId" INTEGER NOT NULL,
    "onu" BIGINT NOT NULL,
    "port" BIGINT NOT NULL,
    "keys" BYTEA NOT NULL,
    "maxKbps" INTEGER,
    "maxStreams" INTEGER,
    "adminState" "AdminState",
    "rowState" "RowState",
    "readAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ObservedCustomer_pkey" PRIMARY KEY ("oltId","onu","port")
);

-- CreateTable
CREATE TABLE "ObservedTimedEntry" (
    "oltId" INTEGER NOT NULL,
    "entryId" INTEGER NOT NULL,
    "address" TEXT,
    "start" TIMESTAMPTZ(3),
    "stop" TIMESTAMPTZ(3),
    "timeFormat" TEXT,
    "rowState" "RowState",

    CONSTRAINT "ObservedTimedEntry_pkey" PRIMARY KEY ("oltId","entryId")
);

-- CreateTable
CREATE TABLE "ObservedTimedLink" (
    "oltId" INTEGER NOT NULL,
    "onu" BIGINT NOT NULL,
    "port" BIGINT NOT NULL,
    "entryId" INTEGER NOT NULL,
    "rowState" "RowState",

    CONSTRAINT "ObservedTimedLink_pkey" PRIMARY KEY ("oltId","onu","port","entryId")
);

-- CreateTable
CREATE TABLE "CustomerDrift" (
    "oltId" INTEGER NOT NULL,
    "onu" BIGINT NOT NULL,
    "port" BIGINT NOT NULL,
    "kind" "DriftKind" NOT NULL,
    "keys" BYTEA NOT NULL,
    "fields" JSONB NOT NULL DEFAULT '[]',
    "since" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CustomerDrift_pkey" PRIMARY KEY ("oltId","onu","port","kind")
);

-- CreateTable
CREATE TABLE "ChannelDrift" (
    "oltId" INTEGER NOT NULL,
    "address" TEXT NOT NULL,
    "kind" "DriftKind" NOT NULL,
    "fields" JSONB NOT NULL DEFAULT '[]',
    "since" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ChannelDrift_pkey" PRIMARY KEY ("oltId","address")
);

-- CreateTable
CREATE TABLE "Change" (
    "id" UUID NOT NULL,
    "action" TEXT NOT NULL,
    "request" JSONB NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "status" "ChangeStatus" NOT NULL,
    "error" TEXT,
    "actorKind" TEXT NOT NULL,
    "actorId" TEXT,
    "actorName" TEXT NOT NULL,
    "idempotencyKey" TEXT,
    "followsId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "runAt" TIMESTAMPTZ(3),
    "cancelledAt" TIMESTAMPTZ(3),
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Change_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ChangePart" (
    "id" SERIAL NOT NULL,
    "changeId" UUID NOT NULL,
    "oltId" INTEGER,
    "oltName" TEXT NOT NULL,
    "pending" INTEGER NOT NULL DEFAULT 0,
    "confirmed" INTEGER NOT NULL DEFAULT 0,
    "unchanged" INTEGER NOT NULL DEFAULT 0,
    "failed" INTEGER NOT NULL DEFAULT 0,
    "cancelled" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "ChangePart_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ChangeTarget" (
    "id" BIGSERIAL NOT NULL,
    "partId" INTEGER NOT NULL,
    "customerId" INTEGER,
    "onu" BIGINT,
    "port" BIGINT,
    "address" TEXT,
    "scope" JSONB NOT NULL,
    "before" JSONB,
    "after" JSONB,
    "status" "TargetStatus" NOT NULL,
    "cause" TEXT,
    "detail" TEXT,
    "sent" BOOLEAN NOT NULL DEFAULT false,
    "recheckAt" TIMESTAMPTZ(3),
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ChangeTarget_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Event" (
    "id" BIGSERIAL NOT NULL,
    "oltId" INTEGER,
    "type" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "open" BOOLEAN NOT NULL DEFAULT true,
    "count" BIGINT NOT NULL DEFAULT 1,
    "firstAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "onu" BIGINT,
    "port" BIGINT,
    "cause" TEXT,
    "readOwed" BOOLEAN NOT NULL DEFAULT false,
    "readAt" TIMESTAMPTZ(3),
    "subject" TEXT,
    "detail" TEXT,
    "varbinds" JSONB,
    "clearedAt" TIMESTAMPTZ(3),
    "acknowledgedAt" TIMESTAMPTZ(3),
    "acknowledgedBy" TEXT,
    "note" TEXT,

    CONSTRAINT "Event_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DenialTally" (
    "eventId" BIGINT NOT NULL,
    "minute" TIMESTAMPTZ(3) NOT NULL,
    "count" INTEGER NOT NULL,

    CONSTRAINT "DenialTally_pkey" PRIMARY KEY ("eventId","minute")
);

-- CreateTable
CREATE TABLE "TrapDiscard" (
    "source" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "count" BIGINT NOT NULL,
    "lastAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TrapDiscard_pkey" PRIMARY KEY ("source","reason")
);

-- CreateTable
CREATE TABLE "TrapSettings" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "retentionDays" INTEGER NOT NULL,
    "relays" TEXT[],

    CONSTRAINT "TrapSettings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TrapReceiver" (
    "machine" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "port" INTEGER NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TrapReceiver_pkey" PRIMARY KEY ("machine","host","port")
);

-- CreateTable
CREATE TABLE "TrapSwitch" (
    "oltId" INTEGER NOT NULL,
    "enabled" BOOLEAN,
    "rejectedOnu" BIGINT,
    "rejectedPort" BIGINT,
    "readAt" TIMESTAMPTZ(3),
    "askedAt" TIMESTAMPTZ(3),
    "wanted" BOOLEAN,
    "problem" TEXT,

    CONSTRAINT "TrapSwitch_pkey" PRIMARY KEY ("oltId")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" BIGSERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actorKind" TEXT NOT NULL,
    "actorId" TEXT,
    "actorName" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "before" JSONB,
    "after" JSONB,
    "changeId" UUID,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "role" "Role" NOT NULL,
    "disabled" BOOLEAN NOT NULL DEFAULT false,
    "lastSignInAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Account" (
    "id" TEXT NOT NULL,
    "providerId" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "scope" TEXT,
    "accessTokenExpiresAt" TIMESTAMPTZ(3),
    "refreshTokenExpiresAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Verification" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Verification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PasswordAttempts" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PasswordAttempts_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "hash" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),
    "lastUsedAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Olt_name_key" ON "Olt"("name");

-- CreateIndex
CREATE UNIQUE INDEX "Channel_address_key" ON "Channel"("address");

-- CreateIndex
CREATE INDEX "Placement_channelId_idx" ON "Placement"("channelId");

-- CreateIndex
CREATE UNIQUE INDEX "Package_name_key" ON "Package"("name");

-- CreateIndex
CREATE INDEX "Customer_port_idx" ON "Customer"("port");

-- CreateIndex
CREATE INDEX "Customer_account_idx" ON "Customer"("account");

-- CreateIndex
CREATE INDEX "Customer_name_id_idx" ON "Customer"("name", "id");

-- CreateIndex
CREATE INDEX "Customer_name_trgm_idx" ON "Customer" USING GIN ("name" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "Customer_account_trgm_idx" ON "Customer" USING GIN ("account" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "Customer_oltId_onu_port_key" ON "Customer"("oltId", "onu", "port");

-- CreateIndex
CREATE INDEX "PpvEvent_closesAt_idx" ON "PpvEvent"("closesAt");

-- CreateIndex
CREATE INDEX "PpvOrder_customerId_idx" ON "PpvOrder"("customerId");

-- CreateIndex
CREATE INDEX "PpvRun_oltId_idx" ON "PpvRun"("oltId") WHERE ("closeCheckedAt" IS NULL);

-- CreateIndex
CREATE INDEX "CustomerDrift_kind_idx" ON "CustomerDrift"("kind");

-- CreateIndex
CREATE UNIQUE INDEX "Change_idempotencyKey_key" ON "Change"("idempotencyKey");

-- CreateIndex
CREATE INDEX "Change_createdAt_id_idx" ON "Change"("createdAt", "id");

-- CreateIndex
CREATE INDEX "Change_status_idx" ON "Change"("status");

-- CreateIndex
CREATE INDEX "Change_followsId_idx" ON "Change"("followsId");

-- CreateIndex
CREATE INDEX "ChangePart_oltId_pending_idx" ON "ChangePart"("oltId", "pending");

-- CreateIndex
CREATE UNIQUE INDEX "ChangePart_changeId_oltId_key" ON "ChangePart"("changeId", "oltId");

-- CreateIndex
CREATE INDEX "ChangeTarget_partId_id_idx" ON "ChangeTarget"("partId", "id");

-- CreateIndex
CREATE INDEX "ChangeTarget_pending_idx" ON "ChangeTarget"("partId", "id") WHERE ("status" = 'pending');

-- CreateIndex
CREATE INDEX "ChangeTarget_customerId_id_idx" ON "ChangeTarget"("customerId", "id");

-- CreateIndex
CREATE INDEX "ChangeTarget_recheckAt_idx" ON "ChangeTarget"("recheckAt") WHERE ("recheckAt" IS NOT NULL);

-- CreateIndex
CREATE INDEX "Event_lastAt_idx" ON "Event"("lastAt");

-- CreateIndex
CREATE INDEX "Event_oltId_onu_port_idx" ON "Event"("oltId", "onu", "port");

-- CreateIndex
CREATE INDEX "Event_oltId_readAt_idx" ON "Event"("oltId", "readAt") WHERE ("readAt" IS NOT NULL);

-- CreateIndex
CREATE INDEX "Event_oltId_idx" ON "Event"("oltId") WHERE ("readOwed" = true);

-- CreateIndex
CREATE INDEX "Event_type_idx" ON "Event"("type") WHERE ("open" = true);

-- CreateIndex
CREATE INDEX "Event_cause_idx" ON "Event"("cause") WHERE ("clearedAt" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "Event_key_key" ON "Event"("key") WHERE ("open" = true);

-- CreateIndex
CREATE INDEX "DenialTally_minute_idx" ON "DenialTally"("minute");

-- CreateIndex
CREATE INDEX "AuditEntry_changeId_idx" ON "AuditEntry"("changeId");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Account_userId_idx" ON "Account"("userId");

-- CreateIndex
CREATE INDEX "Verification_identifier_idx" ON "Verification"("identifier");

-- CreateIndex
CREATE INDEX "PasswordAttempts_since_idx" ON "PasswordAttempts"("since");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_hash_key" ON "ApiToken"("hash");

-- AddForeignKey
ALTER TABLE "ArchivedCustomer" ADD CONSTRAINT "ArchivedCustomer_archiveId_fkey" FOREIGN KEY ("archiveId") REFERENCES "OltArchive"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Placement" ADD CONSTRAINT "Placement_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Placement" ADD CONSTRAINT "Placement_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Customer" ADD CONSTRAINT "Customer_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PpvEvent" ADD CONSTRAINT "PpvEvent_channelId_fkey" FOREIGN KEY ("channelId") REFERENCES "Channel"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PpvOrder" ADD CONSTRAINT "PpvOrder_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "PpvEvent"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PpvRun" ADD CONSTRAINT "PpvRun_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "PpvEvent"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PpvRun" ADD CONSTRAINT "PpvRun_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OwnTimedEntry" ADD CONSTRAINT "OwnTimedEntry_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Interface" ADD CONSTRAINT "Interface_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ObservedChannel" ADD CONSTRAINT "ObservedChannel_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ObservedCustomer" ADD CONSTRAINT "ObservedCustomer_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ObservedTimedEntry" ADD CONSTRAINT "ObservedTimedEntry_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ObservedTimedLink" ADD CONSTRAINT "ObservedTimedLink_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CustomerDrift" ADD CONSTRAINT "CustomerDrift_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChannelDrift" ADD CONSTRAINT "ChannelDrift_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangePart" ADD CONSTRAINT "ChangePart_changeId_fkey" FOREIGN KEY ("changeId") REFERENCES "Change"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangePart" ADD CONSTRAINT "ChangePart_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangeTarget" ADD CONSTRAINT "ChangeTarget_partId_fkey" FOREIGN KEY ("partId") REFERENCES "ChangePart"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Event" ADD CONSTRAINT "Event_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DenialTally" ADD CONSTRAINT "DenialTally_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "Event"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TrapSwitch" ADD CONSTRAINT "TrapSwitch_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
