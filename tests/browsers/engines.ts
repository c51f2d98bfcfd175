import { spawn } from 'node:child_process'
import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { Builder } from 'selenium-webdriver'
import type { WebDriver } from 'selenium-webdriver'
import { vi } from 'vitest'
import { freePort } from '../support/process'
import { findFirefox, findGeckodriver, findWebKitDriver, findXvfb } from './programs'

export interface Session {
  driver: WebDriver
  stop: () => Promise<void>
}

export interface Engine {
  name: string
  isInstalled: boolean
  start: () => Promise<Session>
}

const WINDOW = { width: 1700, height: 1000 }
const DRIVER_START_TIMEOUT_MS = 30_000

function required(program: string | undefined, name: string): string {
  if (!program) throw new Error(`${name} is missing. \`npm test\` installs it where it can.`)
  return program
}

/** Opens a session on a driver that is starting. Ending the session ends `processes`. */
async function connect(
  port: number,
  capabilities: object,
  processes: ChildProcess[],
): Promise<Session> {
  function endProcesses(): void {
    for (const child of processes) child.kill()
  }

  try {
    const url = `http://127.0.0.1:${port}`
    await vi.waitFor(() => fetch(`${url}/status`), DRIVER_START_TIMEOUT_MS)
    // Given a server, Selenium neither looks for a browser nor downloads one.
    const builder = new Builder().disableEnvironmentOverrides().usingServer(url)
    const driver = await builder.withCapabilities(capabilities).build()
    await driver.manage().window().setRect(WINDOW)
    return { driver, stop: () => driver.quit().finally(endProcesses) }
  } catch (error) {
    endProcesses()
    throw error
  }
}

async function startFirefox(): Promise<Session> {
  const binary = required(findFirefox(), 'Firefox')
  const port = await freePort()
  const flags = [`--port=${port}`, `--websocket-port=${await freePort()}`]
  const geckodriver = spawn(required(findGeckodriver(), 'geckodriver'), flags, { stdio: 'ignore' })
  const capabilities = {
    'browserName': 'firefox',
    'pageLoadStrategy': 'eager',
    'moz:firefoxOptions': { binary, args: ['-headless'] },
  }
  return connect(port, capabilities, [geckodriver])
}

async function startDisplay(): Promise<{ xvfb: ChildProcess; display: string }> {
  // With `-displayfd`, Xvfb picks a free display and prints its number once it is ready.
  const flags = ['-displayfd', '1', '-screen', '0', `${WINDOW.width}x${WINDOW.height}x24`]
  const xvfb = spawn(required(findXvfb(), 'Xvfb'), flags, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [printed] = await once(xvfb.stdout, 'data')
  return { xvfb, display: `:${String(printed).trim()}` }
}

async function startWebKit(): Promise<Session> {
  const program = required(findWebKitDriver(), 'WebKitWebDriver')
  const { xvfb, display } = await startDisplay()
  const port = await freePort()
  const env = {
    ...process.env,
    DISPLAY: display,
    GDK_BACKEND: 'x11',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    // WebKit's sandbox needs user namespaces, which containers lack. Only our own shop is opened.
    WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1',
  }
  const webKitDriver = spawn(program, [`--port=${port}`], { env, stdio: 'ignore' })
  const capabilities = { browserName: 'MiniBrowser' }
  return connect(port, capabilities, [webKitDriver, xvfb])
}

export const engines: Engine[] = [
  { name: 'Firefox', isInstalled: !!findFirefox() && !!findGeckodriver(), start: startFirefox },
  { name: 'WebKit', isInstalled: !!findWebKitDriver() && !!findXvfb(), start: startWebKit },
]
