import { webDarkTheme, webLightTheme, type Theme } from '@fluentui/react-components';
import type { ColorScheme } from '../../workbook/host';

export const themes: Record<ColorScheme, Theme> = { light: webLightTheme, dark: webDarkTheme };
