import { join } from 'node:path'
import { Journal } from '../../core/journal'
import type { Table } from '../../core/journal'
import { ARTICLES, BLOG, PAGES } from './content'
import type { Article, Blog, Writing } from './content'
import { stableId } from './ids'

const STATE_VERSION = 1

/** The Online Store's pages, blogs and articles: the built-in ones, and the merchant's changes. */
export class ContentStore {
  private readonly addedPages: Table<Writing>
  private readonly addedBlogs: Table<Blog>
  private readonly addedArticles: Table<Article>
  private readonly deletedIds: Table<true>

  constructor(stateDir: string) {
    const journal = new Journal(join(stateDir, 'shopify', 'content.jsonl'), STATE_VERSION)
    this.addedPages = journal.table('page')
    this.addedBlogs = journal.table('blog')
    this.addedArticles = journal.table('article')
    this.deletedIds = journal.table('deleted')
  }

  get pages(): Writing[] {
    return [...PAGES, ...this.addedPages.all()].filter(({ id }) => !this.isDeleted(id))
  }

  get blogs(): Blog[] {
    return [BLOG, ...this.addedBlogs.all()]
  }

  get articles(): Article[] {
    return [...ARTICLES, ...this.addedArticles.all()].filter(({ id }) => !this.isDeleted(id))
  }

  articlesOf(blog: Blog): Article[] {
    return this.articles.filter(({ blogId }) => blogId === blog.id)
  }

  addPage(page: Omit<Writing, 'id'>): Writing {
    const id = this.newId(`page:${page.handle}`)
    return this.addedPages.set(String(id), { ...page, id })
  }

  addBlog(blog: Omit<Blog, 'id'>): Blog {
    const id = this.newId(`blog:${blog.handle}`)
    return this.addedBlogs.set(String(id), { ...blog, id })
  }

  addArticle(article: Omit<Article, 'id'>): Article {
    const id = this.newId(`article:${article.blogId}:${article.handle}`)
    return this.addedArticles.set(String(id), { ...article, id })
  }

  delete({ id }: Writing): void {
    this.deletedIds.set(String(id), true)
  }

  private isDeleted(id: number): boolean {
    return !!this.deletedIds.get(String(id))
  }

  /** A handle that is used again after a deletion gets another id. */
  private newId(name: string): number {
    return stableId(name, (id) => this.isDeleted(id))
  }
}
